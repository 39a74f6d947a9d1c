import { useEffect, useState } from 'preact/hooks';

/** The tab that the user has in front of them, beside this panel. */
export function useCurrentTab(): { id: number; title: string; isWebPage: boolean } | undefined {
  const [tab, setTab] = useState<chrome.tabs.Tab>();
  useEffect(() => {
    const refresh = () =>
      void chrome.tabs.query({ active: true, currentWindow: true }).then(([found]) => setTab(found));
    const events = [chrome.tabs.onActivated, chrome.tabs.onUpdated];
    for (const event of events) event.addListener(refresh);
    refresh();
    return () => {
      for (const event of events) event.removeListener(refresh);
    };
  }, []);
  if (tab?.id === undefined) return undefined;
  return { id: tab.id, title: tab.title ?? '', isWebPage: /^https?:/.test(tab.url ?? '') };
}
