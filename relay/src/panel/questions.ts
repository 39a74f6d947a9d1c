import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { TabwireError } from '@tabwire/shared/errors';
import type { AgentQuestion } from '@tabwire/shared/link/panel';

export interface Question {
  request: AgentQuestion & { id: string };
  /** For a `pick`, `hint` is the key of the hint that answers it. */
  outcome?: { text: string; declined: boolean; hint?: string };
  /** How many calls are waiting for it. */
  waiters: number;
}

/** What agents have asked of the user: one question of each kind for a session, kept until its outcome is told. */
export class Questions extends EventEmitter<{ changed: [] }> {
  private questions: Question[] = [];

  get open(): Question['request'][] {
    return this.questions.filter(({ outcome }) => !outcome).map(({ request }) => request);
  }

  of(session: string): Question[] {
    return this.questions.filter(({ request }) => request.session === session);
  }

  add(asked: AgentQuestion): Question {
    const question = { request: { ...asked, id: randomUUID() }, waiters: 0 };
    this.questions.push(question);
    this.emit('changed');
    return question;
  }

  settle(id: string, outcome: Question['outcome']): void {
    const question = this.questions.find(({ request, outcome }) => request.id === id && !outcome);
    if (!question)
      throw new TabwireError('NOT_FOUND', 'The agent is no longer asking this.', 'Send it a hint instead.');
    question.outcome = outcome;
    this.emit('changed');
  }

  remove(...gone: Question[]): void {
    this.questions = this.questions.filter((question) => !gone.includes(question));
    this.emit('changed');
  }
}
