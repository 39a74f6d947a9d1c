// Asks a CDP session for its frames. The answer can be handled after events that are newer than it.
import type { Protocol } from 'devtools-protocol';
import type { Tab } from './tab.ts';

/** What events have said of a frame since the question went out. */
export interface Since {
  committed?: Protocol.Page.Frame;
  /** Its address after a navigation within the document. */
  url?: string;
  gone?: boolean;
}

/** The frames of an answer as they are now, parents first. */
export function currentFrames(
  { frame, childFrames = [] }: Protocol.Page.FrameTree,
  since: Map<string, Since>,
): Protocol.Page.Frame[] {
  const { committed = frame, url, gone } = since.get(frame.id) ?? {};
  if (gone) return [];
  const below = committed.loaderId === frame.loaderId ? childFrames : [];
  return [
    url ? { ...committed, url, urlFragment: '' } : committed,
    ...below.flatMap((tree) => currentFrames(tree, since)),
  ];
}

export async function listFrames(
  tab: Tab,
  child: string | undefined,
  learn: (frame: Protocol.Page.Frame) => void,
): Promise<void> {
  const since = new Map<string, Since>();
  const undo = [
    tab.onCdp('Page.frameNavigated', ({ frame }, from) => from === child && since.set(frame.id, { committed: frame })),
    tab.onCdp('Page.frameDetached', ({ frameId }, from) => from === child && since.set(frameId, { gone: true })),
    tab.onCdp(
      'Page.navigatedWithinDocument',
      ({ frameId, url }, from) => from === child && since.set(frameId, { ...since.get(frameId), url }),
    ),
  ];
  try {
    const { frameTree } = await tab.send('Page.getFrameTree', undefined, child);
    for (const frame of currentFrames(frameTree, since)) learn(frame);
  } finally {
    for (const stop of undo) stop();
  }
}
