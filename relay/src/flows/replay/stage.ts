import { once } from 'node:events';
import { TabwireError } from '@tabwire/shared/errors';
import type { Call } from '../../calls/call.ts';
import type { Session } from '../../sessions/session.ts';
import type { Tab } from '../../tabs/tab.ts';

const companions = new WeakMap<Session, Set<Session>>();

/** Ends the second sessions that this one's flows have opened. */
export async function endCompanions(session: Session): Promise<void> {
  const opened = [...(companions.get(session) ?? [])];
  companions.delete(session);
  await Promise.all(opened.map((each) => session.relay.sessions.end(each)));
}

/** A flow cannot reach any session that it likes: the name that it gives is one within the caller's own. */
export async function companionOf(call: Call, main: Session, alias: string): Promise<Session> {
  const { sessions } = call.relay;
  const name = `${main.name}.${alias}`;
  const isNew = !sessions.get(name);
  const session = sessions.open({ name, project: main.project, client: main.client });
  if (isNew) companions.set(main, (companions.get(main) ?? new Set()).add(session));
  await session.connectLike(main, call.signal);
  return session;
}

/** A run's tabs in one session. The flow knows them by order: 1 is the tab that it starts in, 2 the next to open. */
export class Stage {
  readonly #numbers: number[];
  readonly #add = ({ number }: Tab) => void this.#numbers.push(number);

  private constructor(
    readonly session: Session,
    first: Tab,
  ) {
    this.#numbers = [first.number];
  }

  static async open(session: Session): Promise<Stage> {
    return new Stage(session, await session.tabs.currentOrNew());
  }

  /** Follows the tabs that open, until `leave`. */
  enter(): this {
    this.leave();
    this.session.tabs.on('added', this.#add);
    return this;
  }

  leave(): void {
    this.session.tabs.off('added', this.#add);
  }

  /** The session's number for one of the flow's tabs, which may be about to open. */
  async tab(position: number, timeoutMs: number, signal: AbortSignal): Promise<number> {
    const patience = AbortSignal.timeout(timeoutMs);
    while (this.#numbers.length < position && !patience.aborted) {
      // An abort only ends the wait.
      await once(this.session.tabs, 'added', { signal: AbortSignal.any([signal, patience]) }).catch(() => {});
      signal.throwIfAborted();
    }
    const number = this.#numbers[position - 1];
    if (number !== undefined) return number;
    throw new TabwireError(
      'NO_TAB',
      `The flow's tab ${position} has not opened: it has ${this.#numbers.length}.`,
      'In a flow, tab 1 is the one that it starts in, and the others count up as they open.',
    );
  }
}
