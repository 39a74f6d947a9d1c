import { randomUUID } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { TabwireError } from '@tabwire/shared/errors';
import type { Approval, ApprovalQuestion, UserRequest } from '@tabwire/shared/link/panel';

/** The approval prompts that the side panel shows. Only the extension's link can answer one. */
export class Panel extends EventEmitter<{ changed: [] }> {
  private readonly prompts = new Map<string, { request: UserRequest; answer(approval: Approval): void }>();

  get approvals(): UserRequest[] {
    return [...this.prompts.values()].map(({ request }) => request);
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
