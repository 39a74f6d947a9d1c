// Chrome detaches the debugger from a tab that holds another extension's frame, such as a password manager's
// menu, and refuses to attach until the frame is gone.

/** Runs in each frame of the tab, so it may use nothing from outside itself. */
function removeFrames(ownOrigin: string): void {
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
}

export function isForeignFrameError(message: string): boolean {
  return message.includes('chrome-extension:// URL of different extension');
}

export async function removeForeignFrames(tabId: number): Promise<void> {
  await chrome.scripting.executeScript({
    target: { tabId, allFrames: true },
    injectImmediately: true,
    func: removeFrames,
    args: [chrome.runtime.getURL('')],
  });
}
