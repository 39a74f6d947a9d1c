import { setTimeout as delay } from 'node:timers/promises';
import type { Approval, ApprovalQuestion } from '@tabwire/shared/link/panel';
import type { Panel } from '../panel/panel.ts';

const MAX_OPEN_PER_SESSION = 10;

export interface Prompt {
  question: ApprovalQuestion;
  /** Calls that ask the same thing share one prompt. */
  key: string;
  /** Runs when the user answers, whether or not a call still waits. */
  onAnswer(approval: Approval): void;
  /** The question has been settled in some other way, such as a grant from the CLI. */
  isMoot(): boolean;
}

interface OpenPrompt extends Prompt {
  closed: AbortController;
}

/** The questions before the user. One stays open after the call that raised it has given up waiting. */
export class Prompts {
  readonly #open = new Map<string, OpenPrompt>();

  constructor(private readonly panel: Panel) {}

  /** Resolves once the prompt has closed or the time has passed. The caller then looks again at what is allowed. */
  async ask(prompt: Prompt, waitMs: number, signal?: AbortSignal): Promise<void> {
    const id = JSON.stringify([prompt.question.session, prompt.question.kind, prompt.key]);
    const { closed } = this.#open.get(id) ?? this.#show(id, prompt);
    // An abort only cuts the wait short.
    await delay(waitMs, undefined, { signal: AbortSignal.any([closed.signal, ...(signal ? [signal] : [])]) }).catch(
      () => {},
    );
    signal?.throwIfAborted();
  }

  withdraw(which: (prompt: Prompt) => boolean): void {
    for (const [id, prompt] of this.#open) if (which(prompt)) this.#close(id, prompt);
  }

  #show(id: string, prompt: Prompt): OpenPrompt {
    // A page that tries site after site must not bury the panel.
    const siblings = [...this.#open.values()].filter(({ question }) => question.session === prompt.question.session);
    if (siblings.length >= MAX_OPEN_PER_SESSION) this.withdraw((other) => other === siblings[0]);
    const open = { ...prompt, closed: new AbortController() };
    this.#open.set(id, open);
    this.panel
      .requestApproval(prompt.question, open.closed.signal)
      .then(prompt.onAnswer)
      .catch((error) => open.closed.signal.aborted || console.error(error))
      .finally(() => this.#close(id, open));
    return open;
  }

  #close(id: string, prompt: OpenPrompt): void {
    if (this.#open.get(id) === prompt) this.#open.delete(id);
    prompt.closed.abort();
  }
}
