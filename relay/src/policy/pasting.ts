// Pasting hands the user's clipboard to the page, and so to the agent. It needs the clipboard's grant.
import type { Protocol } from 'devtools-protocol';
import type { Page } from '../tabs/page.ts';

const [CONTROL, META, SHIFT] = [2, 4, 8];

function requireClipboard({ call, tab }: Page): Promise<void> {
  return call.relay.policy.requireSensitive(call, 'clipboard', `Paste the clipboard into ${tab.url}`);
}

export async function admitKeys(page: Page, events: Protocol.Input.DispatchKeyEventRequest[]): Promise<void> {
  const pastes = events.some(
    ({ code, key, modifiers = 0 }) =>
      key === 'Paste' || (code === 'KeyV' && modifiers & (CONTROL | META)) || (key === 'Insert' && modifiers & SHIFT),
  );
  if (pastes) await requireClipboard(page);
}

/** On Linux the middle button pastes the text that the user last selected. */
export async function admitClick(page: Page, button: string | undefined, role = ''): Promise<void> {
  const takesText = /^(textbox|searchbox|combobox|spinbutton)$/.test(role);
  if (button === 'middle' && takesText && page.tab.browser.platform === 'linux') await requireClipboard(page);
}
