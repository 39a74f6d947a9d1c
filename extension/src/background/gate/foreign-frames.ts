// Chrome detaches the debugger from a tab that holds another extension's frame, such as a password manager's
// menu, and refuses to attach until the frame is gone.

const HUSH_MS = 5000;
const ANSWER_MS = 2000;

/** Runs in each frame of the tab, so it may use nothing from outside itself. */
function removeFrames(ownOrigin: string, hushMs: number): void {
  const visit = (root: Document | ShadowRoot) => {
    for (const element of root.querySelectorAll('*')) {
      const source = element.matches('iframe, frame, embed, object')
        ? (element.getAttribute('src') ?? element.getAttribute('data'))
        : undefined;
      if (source?.startsWith('chrome-extension:') && !source.startsWith(ownOrigin)) element.remove();
      const shadow = element instanceof HTMLElement && chrome.dom.openOrClosedShadowRoot(element);
      if (shadow) visit(shadow);
    }
  };
  visit(document);

  // Attaching makes the page seem focused again, and the field's new focus event would bring the menu straight back.
  const field = document.activeElement;
  const ended = new AbortController();
  const hush = (event: Event) => (event.target === field ? event.stopImmediatePropagation() : ended.abort());
  for (const type of ['focus', 'focusin']) {
    addEventListener(type, (event) => event.target !== window && hush(event), { capture: true, signal: ended.signal });
  }
  setTimeout(() => ended.abort(), hushMs);
}

export function isForeignFrameError(message: string): boolean {
  return message.includes('chrome-extension:// URL of different extension');
}

export async function removeForeignFrames(tabId: number): Promise<void> {
  await chrome.scripting.executeScript({
    target: { tabId, allFrames: true },
    injectImmediately: true,
    func: removeFrames,
    args: [chrome.runtime.getURL(''), HUSH_MS],
  });
}

/**
 * Chrome detaches as such a frame sets out, lets the debugger back until it arrives, and then fails every command.
 * A page that runs no script, being stuck or one of Chrome's own, must still be attached to, so that it can be left.
 */
export async function removeArrivingFrames(tabId: number): Promise<void> {
  const late = new Promise((resolve) => setTimeout(resolve, ANSWER_MS));
  await Promise.race([removeForeignFrames(tabId).catch(() => {}), late]);
}
