import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { TabwireError } from '@tabwire/shared/errors';
import type {
  Approval,
  ApprovalQuestion,
  PanelCommand,
  PanelOutcome,
  PanelState,
  UserRequest,
} from '@tabwire/shared/link/panel';
import type { ExtensionBrowser } from '../browsers/extension-browser.ts';
import { Inbox } from '../hints/inbox.ts';
import { Projects } from './projects.ts';
import { Questions } from './questions.ts';
import { Timelines } from './timelines.ts';

/** The client of the sessions that the side panel opens for itself. No agent reads their replies. */
export const PANEL_CLIENT = 'Side panel';

/** The flows' part of the panel, which that feature puts in as the relay starts. */
export interface PanelFlows {
  readonly view: Pick<PanelState, 'recording' | 'run'>;
  handle(command: PanelCommand, browser: ExtensionBrowser): PanelOutcome | Promise<PanelOutcome>;
}

/** What passes between the user and the agents. Only the extension's link can speak for the user. */
export class Panel extends EventEmitter<{ changed: [] }> {
  readonly inbox: Inbox;
  readonly projects: Projects;
  readonly questions = new Questions();
  readonly timelines = new Timelines();
  flows?: PanelFlows;
  private readonly prompts = new Map<string, { request: UserRequest; answer(approval: Approval): void }>();

  constructor(home: string) {
    super();
    this.setMaxListeners(0);
    this.inbox = new Inbox(home);
    this.projects = new Projects(home);
    this.inbox.on('changed', () => this.emit('changed'));
    this.questions.on('changed', () => this.emit('changed'));
  }

  /** Everything that waits for the user. */
  get requests(): UserRequest[] {
    return [...[...this.prompts.values()].map(({ request }) => request), ...this.questions.open];
  }

  /** Waits until `find` has something, or the time is up. */
  async until<T>(find: () => T | undefined, timeoutMs: number, signal: AbortSignal): Promise<T | undefined> {
    const found = new AbortController();
    const check = () => find() !== undefined && found.abort();
    this.on('changed', check);
    check();
    // An abort only cuts the wait short.
    await delay(timeoutMs, undefined, { signal: AbortSignal.any([signal, found.signal]) }).catch(() => {});
    this.off('changed', check);
    signal.throwIfAborted();
    return find();
  }

  /** Shows a prompt until the user answers it or `signal` withdraws it. */
  requestApproval(question: ApprovalQuestion, signal: AbortSignal): Promise<Approval> {
    return new Promise((resolve, reject) => {
      const id = randomUUID();
      const remove = () => {
        signal.removeEventListener('abort', withdraw);
        this.prompts.delete(id);
        this.emit('changed');
      };
      const withdraw = () => {
        remove();
        reject(new TabwireError('CANCELLED', 'The prompt was withdrawn.', 'Call again to ask the user again.'));
      };
      if (signal.aborted) return withdraw();
      signal.addEventListener('abort', withdraw);
      const answer = (approval: Approval) => {
        remove();
        resolve(approval);
      };
      this.prompts.set(id, { request: { ...question, id }, answer });
      this.emit('changed');
    });
  }

  approve(id: string, approval: Approval): void {
    const prompt = this.prompts.get(id);
    if (!prompt) throw new TabwireError('NOT_FOUND', 'That prompt is no longer open.', 'The agent will ask again.');
    prompt.answer(approval);
  }
}
