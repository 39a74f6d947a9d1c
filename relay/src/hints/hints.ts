import { TabwireError } from '@tabwire/shared/errors';
import type { Call, Handlers, Hooks, Result } from '../calls/call.ts';
import { deliver, isFor, picturesOf, queuedFor } from './delivery.ts';
import { followRef } from './following.ts';
import type { Hint } from './inbox.ts';

function unanswered(call: Call): Hint[] {
  return call.relay.panel.inbox.hints.filter(
    (hint) => hint.state === 'delivered' && !hint.request && isFor(call, hint),
  );
}

function hintNumbered(call: Call, id: number): Hint {
  const hint = call.relay.panel.inbox.hints.find((candidate) => candidate.id === id && isFor(call, candidate));
  if (hint) return hint;
  throw new TabwireError('NOT_FOUND', `This session has no hint ${id}.`, 'hints lists those that await an answer.');
}

function onlyUnanswered(call: Call): Hint {
  const hints = unanswered(call);
  if (hints[0] && hints.length === 1) return hints[0];
  if (!hints[0]) throw new TabwireError('NOT_FOUND', 'No hint awaits an answer.', 'To reach the user, use ask.');
  const ids = hints.map(({ id }) => id).join(', ');
  throw new TabwireError('INVALID_ARGUMENT', `Hints ${ids} all await an answer.`, 'Say which with id.');
}

/** For a call that asked for them: with their pictures. */
export async function present(call: Call, wanted: Hint[]): Promise<Result> {
  const { hints, ...result } = await deliver(call, wanted);
  return { ...result, images: await picturesOf(hints) };
}

async function awaitHints(call: Call, timeoutMs: number): Promise<Result> {
  await call.relay.panel.until(() => queuedFor(call)[0], timeoutMs, call.signal);
  const queued = queuedFor(call);
  if (queued.length) return present(call, queued);
  const open = unanswered(call).map(({ id }) => id);
  return { text: `No new hints.${open.length ? ` Still unanswered: ${open.join(', ')}.` : ''}`, data: { hints: [] } };
}

export const hintHandlers: Handlers = {
  async hints(call, { timeoutMs, answer, id }) {
    if (answer !== undefined) {
      const hint = id === undefined ? onlyUnanswered(call) : hintNumbered(call, id);
      const told = call.relay.policy.redact(answer);
      call.relay.panel.inbox.change(hint.id, { state: 'answered', answer: told, session: call.session.name });
      const next = timeoutMs ? await awaitHints(call, timeoutMs) : undefined;
      const text = [`The user can see your answer to hint ${hint.id}.`, next?.text].filter(Boolean).join('\n');
      return { ...next, text, data: { hints: [], ...next?.data, answered: hint.id } };
    }
    if (id !== undefined) return present(call, [hintNumbered(call, id)]);
    const open = timeoutMs ? [] : [...queuedFor(call), ...unanswered(call).reverse()];
    return open.length ? present(call, open) : awaitHints(call, timeoutMs ?? 0);
  },
};

export const hintHooks: Hooks = {
  before: followRef,
  async after(call) {
    if (call.parent || call.signal.aborted) return undefined;
    const queued = queuedFor(call);
    return queued.length ? deliver(call, queued) : undefined;
  },
};
