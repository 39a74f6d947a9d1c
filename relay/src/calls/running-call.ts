import { setMaxListeners } from 'node:events';
import type { Operation } from '@tabwire/shared/catalogue/operation';
import { TabwireError } from '@tabwire/shared/errors';
import { CALL_DEADLINE_MS } from '@tabwire/shared/limits';
import { readablePath, writablePath } from '../policy/paths.ts';
import { fillSecrets } from '../policy/secret-pages.ts';
import type { Relay } from '../relay.ts';
import type { Session } from '../sessions/session.ts';
import { artifactPath } from '../settings/home.ts';
import type { Page } from '../tabs/page.ts';
import type { Tab } from '../tabs/tab.ts';
import type { Call, Result, StepOptions } from './call.ts';
import { type CallRequest, runStep } from './road.ts';
import { takeTurn } from './turn.ts';

/** What a call gets beyond the time that it asks for, so that its own timeout speaks before the deadline does. */
const MARGIN_MS = 5000;
const MAX_DEADLINE_MS = 24 * 3600_000;
/** A handler has this long after an abort to fail in its own, better words, and to let go of what it holds. */
const GRACE_MS = 500;

/** The time that arguments ask for, a batch's steps and paced typing included. */
function askedMs({ timeoutMs, durationMs, delayMs, text, steps }: Record<string, unknown>): number {
  const typing = Number(delayMs) * String(text ?? '').length;
  const nested = Array.isArray(steps) ? steps.map((step) => askedMs(step ?? {})) : [];
  return [timeoutMs, durationMs, typing, ...nested].reduce<number>((sum, ms) => sum + Math.max(Number(ms) || 0, 0), 0);
}

/** A call as the road sees it: what handlers get, and what it takes to end it. */
export class RunningCall implements Call {
  readonly relay: Relay;
  readonly startedAt = Date.now();
  readonly deadline: number;
  readonly quiet: boolean;
  tab: Tab | undefined;
  /** The tab whose queue it holds at this moment. */
  holding: Tab | undefined;
  /** The write that has gone out. */
  sent: string | undefined;
  /** It ran under a sensitive grant, so its credentials are not masked. */
  reveals = false;
  lastProgress: string | undefined;

  readonly #controller = new AbortController();
  readonly #timer: NodeJS.Timeout;
  readonly #outer: AbortSignal | undefined;

  constructor(
    readonly request: CallRequest,
    readonly session: Session,
    readonly operation: Operation,
    readonly args: Record<string, unknown>,
    readonly parent?: RunningCall,
    options: StepOptions = {},
  ) {
    this.relay = session.relay;
    // A step that saves its reply saves all of it.
    this.quiet = Boolean(options.quiet) && !args.saveTo;
    const ownMs = Math.min(Math.max(CALL_DEADLINE_MS, askedMs(args) + MARGIN_MS), MAX_DEADLINE_MS);
    this.deadline = Math.min(options.deadline ?? Infinity, parent?.deadline ?? this.startedAt + ownMs);
    this.#timer = setTimeout(() => this.abort(this.#late()), this.deadline - this.startedAt);
    setMaxListeners(0, this.signal);
    this.#outer = parent?.signal ?? request.signal;
    if (this.#outer?.aborted) this.#follow();
    this.#outer?.addEventListener('abort', this.#follow);
    session.calls.add(this);
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  abort(reason: TabwireError): void {
    this.#controller.abort(reason);
  }

  /** Settles as `work` does, or fails soon after an abort that `work` ignores. */
  bounded<T>(work: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      let grace: NodeJS.Timeout | undefined;
      const giveUp = () => {
        grace = setTimeout(() => reject(this.signal.reason), GRACE_MS * (this.parent ? 1 : 2));
      };
      if (this.signal.aborted) giveUp();
      this.signal.addEventListener('abort', giveUp);
      work.then(resolve, reject).finally(() => {
        clearTimeout(grace);
        this.signal.removeEventListener('abort', giveUp);
      });
    });
  }

  finish(): void {
    clearTimeout(this.#timer);
    this.#outer?.removeEventListener('abort', this.#follow);
    this.session.calls.delete(this);
    this.session.touch();
  }

  readonly progress = (text: string): void => {
    if (this.parent) this.parent.progress(text);
    else {
      this.lastProgress = this.relay.policy.scrub(text).toWellFormed();
      this.request.onProgress?.(this.lastProgress);
    }
  };

  step(operation: string, args: Record<string, unknown>, options?: StepOptions): Promise<Result> {
    return runStep(this, operation, args, options);
  }

  onPage<T>(tab: number | undefined, work: (page: Page) => Promise<T>): Promise<T> {
    return takeTurn(this, tab, work);
  }

  secret(value: string, url: string): Promise<string> {
    return fillSecrets(this, value, url);
  }

  readablePath(path: string): string {
    return readablePath(this.relay.policy.reach(this.session), path);
  }

  writablePath(path: string): string {
    return writablePath(this.relay.policy.reach(this.session), path);
  }

  artifact(name: string): string {
    return artifactPath(this.relay.settings.home, name);
  }

  acted(what = `the ${this.operation.name}`): void {
    this.sent = what;
  }

  #late(): TabwireError {
    return new TabwireError(
      'TIMEOUT',
      `${this.operation.name} did not finish in ${Math.round((this.deadline - this.startedAt) / 1000)} s.`,
      'Take a snapshot to see where things stand.',
    );
  }

  readonly #follow = (): void => {
    const reason = this.#outer?.reason;
    const cancelled = new TabwireError(
      'CANCELLED',
      'The call was cancelled.',
      'Take a snapshot to see where things stand.',
    );
    this.abort(reason instanceof TabwireError ? reason : cancelled);
  };
}
