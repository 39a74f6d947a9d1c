import { randomUUID } from 'node:crypto';
import type { Protocol } from 'devtools-protocol';
import type { Session } from '../sessions/session.ts';
import type { Params } from './vetting.ts';

export type TargetInfo = Protocol.Target.TargetInfo;

/** A client's connection, as its channels use it. */
export interface Wire {
  readonly session: Session;
  readonly channels: Map<string, Channel>;
  send(message: object): void;
}

/** What a command answers, once those after it may be sent. */
export interface Sent {
  answer: unknown;
}

/** One CDP session of a client. All of them are made up here: a tab has one real session, which the engine shares. */
export abstract class Channel {
  readonly id: string | undefined;
  readonly children = new Set<Channel>();
  #turn: Promise<unknown> = Promise.resolve();

  constructor(
    readonly wire: Wire,
    readonly parent?: Channel,
  ) {
    this.id = parent && randomUUID();
  }

  abstract get info(): TargetInfo;

  protected abstract dispatch(method: string, params: Params): Promise<Sent>;

  /** Commands go out in the order in which they came, though a check may hold one up. */
  async command(method: string, params: Params): Promise<unknown> {
    const sent = this.#turn.then(() => this.dispatch(method, params));
    // The failure is this command's alone.
    this.#turn = sent.catch(() => {});
    return (await sent).answer;
  }

  emit(method: string, params: unknown): void {
    this.wire.send({ method, params, sessionId: this.id });
  }

  open(waitingForDebugger = false): this {
    this.wire.channels.set(this.id ?? '', this);
    this.parent?.children.add(this);
    this.parent?.emit('Target.attachedToTarget', { sessionId: this.id, targetInfo: this.info, waitingForDebugger });
    return this;
  }

  close(): void {
    if (!this.wire.channels.delete(this.id ?? '')) return;
    for (const child of this.children) child.close();
    this.parent?.children.delete(this);
    this.parent?.emit('Target.detachedFromTarget', { sessionId: this.id, targetId: this.info.targetId });
  }

  protected detachChild(sessionId: unknown): void {
    for (const child of this.children) if (child.id === sessionId) child.close();
  }
}
