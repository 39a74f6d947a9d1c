// Extensions have no call that takes the keyboard to a page, and a hint typed into the address bar would be searched for.

function succeeds(work: Promise<unknown>): Promise<boolean> {
  return work.then(
    () => true,
    () => false,
  );
}

async function hasFocus(tabId: number): Promise<boolean> {
  const func = () => document.hasFocus();
  const [top] = await chrome.scripting.executeScript({ target: { tabId }, func, injectImmediately: true });
  return top?.result === true;
}

/** Coming back from a new tab takes the focus from the side panel, but not from the address bar. */
async function leaveAndReturn(tabId: number): Promise<void> {
  const { windowId } = await chrome.tabs.get(tabId);
  if ((await chrome.windows.get(windowId)).type !== 'normal') return;
  const { id } = await chrome.tabs.create({ windowId, url: 'about:blank' });
  await chrome.tabs.update(tabId, { active: true });
  if (id !== undefined) await chrome.tabs.remove(id);
}

export async function focusPage(tabId: number): Promise<void> {
  const bringToFront = () => succeeds(chrome.debugger.sendCommand({ tabId }, 'Page.bringToFront'));
  // First, because a page that an agent's debugger is attached to always seems to have the focus.
  if ((await bringToFront()) || (await hasFocus(tabId))) return;
  await leaveAndReturn(tabId);
  // Last, because attaching shows Chrome's debugging bar for a few seconds.
  if ((await hasFocus(tabId)) || !(await succeeds(chrome.debugger.attach({ tabId }, '1.3')))) return;
  await bringToFront();
  await chrome.debugger.detach({ tabId });
}
