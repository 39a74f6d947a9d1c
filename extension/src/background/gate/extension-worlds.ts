// Extensions have a presence in a tab: content-script worlds, where `chrome.storage` is in reach, and frames such
// as the hint modal. The relay hears of neither, and can address neither.

/** The parts of CDP's events, commands and results that name a world or a child target. */
export interface Addressed {
  context?: { id: number; origin: string };
  contextId?: number;
  executionContextId?: number;
  exceptionDetails?: { executionContextId?: number };
  sessionId?: string;
  targetInfo?: { targetId: string; type: string; url: string };
  frame?: { id: string; url: string };
  frameId?: string;
  url?: string;
}

export function isExtensionUrl(url = ''): boolean {
  return url.startsWith('chrome-extension:');
}

interface Worlds {
  /** For a cross-site frame, its id and the session that announced it. */
  frame?: { id: string; parent: string };
  open: Set<number>;
  hidden: Set<number>;
}

const newWorlds = (frame?: Worlds['frame']): Worlds => ({ frame, open: new Set(), hidden: new Set() });

/** What the relay may address in one attached tab. Ids can be guessed, so only the announced ones pass. */
export class Reach {
  /** By child session; the tab's own is ''. */
  readonly #targets = new Map([['', newWorlds()]]);
  /** Frames that show an extension's page, or are on their way to one. A new target has no address yet. */
  readonly #extensionFrames = new Set<string>();

  /** Takes note of an event, and says whether the relay may hear it. */
  admit(method: string, params: Addressed, child = ''): boolean {
    const worlds = this.#targets.get(child);
    if (!worlds) return false;
    const { context, sessionId = '', executionContextId = params.exceptionDetails?.executionContextId } = params;
    if (method === 'Target.attachedToTarget') {
      const { targetId: id = '', url } = params.targetInfo ?? {};
      if (isExtensionUrl(url) || this.#extensionFrames.has(id)) return false;
      this.#targets.set(sessionId, newWorlds({ id, parent: child }));
    } else if (method === 'Target.detachedFromTarget') {
      return this.#targets.delete(sessionId);
    } else if (method === 'Runtime.executionContextCreated' && context) {
      const hidden = isExtensionUrl(context.origin);
      worlds[hidden ? 'open' : 'hidden'].delete(context.id);
      worlds[hidden ? 'hidden' : 'open'].add(context.id);
      return !hidden;
    } else if (method === 'Runtime.executionContextDestroyed' && executionContextId !== undefined) {
      worlds.open.delete(executionContextId);
      return !worlds.hidden.delete(executionContextId);
    } else if (method === 'Runtime.executionContextsCleared') {
      worlds.hidden.clear();
    } else if (executionContextId !== undefined) {
      if (method === 'Runtime.bindingCalled' && !worlds.hidden.has(executionContextId)) this.open(params, child);
      return !worlds.hidden.has(executionContextId);
    }
    return true;
  }

  /** The relay made this world itself. */
  open({ executionContextId }: Addressed, child = ''): void {
    if (executionContextId !== undefined) this.#targets.get(child)?.open.add(executionContextId);
  }

  /** Takes note of where a frame goes. Gives the child target that is out of reach from now on, if there is one. */
  follow(method: string, params: Addressed): { sessionId: string; parent: string } | undefined {
    if (method !== 'Page.frameStartedNavigating' && method !== 'Page.frameNavigated') return undefined;
    const { id = params.frameId ?? '', url = params.url } = params.frame ?? {};
    if (!isExtensionUrl(url)) {
      if (method === 'Page.frameStartedNavigating') this.#extensionFrames.delete(id);
      return undefined;
    }
    this.#extensionFrames.add(id);
    const [sessionId, worlds] = [...this.#targets].find(([, { frame }]) => frame?.id === id) ?? [];
    if (!sessionId || !worlds?.frame) return undefined;
    this.#targets.delete(sessionId);
    return { sessionId, parent: worlds.frame.parent };
  }

  /** Throws what Chrome would if the thing did not exist. */
  require(params: Addressed, child = ''): void {
    const worlds = this.#targets.get(child);
    if (!worlds) throw new Error('Session with given id not found.');
    for (const id of [params.contextId, params.executionContextId]) {
      if (id !== undefined && !worlds.open.has(id)) throw new Error('Cannot find context with specified id');
    }
  }
}
