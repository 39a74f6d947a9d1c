import { hasCode, TabwireError } from '@tabwire/shared/errors';
import type { Approval } from '@tabwire/shared/link/panel';
import type { Call } from '../calls/call.ts';
import type { Session } from '../sessions/session.ts';
import type { Page } from '../tabs/page.ts';
import { locate } from '../targets/locate.ts';

/** An answer that comes after the call has given up is kept this long for the same call, made again. */
const ANSWER_HOLDS_MS = 10 * 60_000;

const answers = new WeakMap<Session, Map<string, { approval: Approval; at: number }>>();

/** The call in words for a prompt. `label` stands in for a target that may be only a ref. */
export function describeCall({ operation, args }: Call, label?: string): string {
  const { tab: _tab, target, ...rest } = args;
  const details = Object.entries(rest).map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
  return [operation.name, label ?? target, details.join(', ')].filter(Boolean).join(' ');
}

async function labelOf(page: Page): Promise<string | undefined> {
  const { target, within } = page.call.args;
  if (typeof target !== 'string') return undefined;
  try {
    return (await locate(page, { target, within: typeof within === 'string' ? within : undefined })).label;
  } catch (error) {
    // The operation may yet find its target by waiting or by its own rules. The user sees it as it was written.
    if (hasCode(error, 'TARGET_NOT_FOUND', 'AMBIGUOUS_TARGET', 'NOT_VISIBLE')) return undefined;
    throw error;
  }
}

/** Returns once the user has approved this very write. An approval is good for one run. */
export async function confirmWrite(call: Call, page?: Page): Promise<void> {
  const { session, operation } = call;
  const { policy } = call.relay;
  const label = page && (await labelOf(page));
  // A ref means nothing to the user, but tells two buttons of one name apart.
  const words = describeCall(call, label?.replace(/ \[e\d+\]$/, ''));
  // An address may be relative to the current tab.
  const tab = page?.tab ?? (call.args.url === undefined ? undefined : session.tabs.current);
  const detail = tab ? `${words} on ${tab.url}` : words;
  const key = `${page?.tab.number} ${label} ${detail}`;
  const given = answers.get(session) ?? new Map();
  answers.set(session, given);
  for (const [other, { at }] of given) if (Date.now() - at > ANSWER_HOLDS_MS) given.delete(other);

  if (!given.has(key)) {
    await policy.ask(call, {
      question: { session: session.name, kind: 'write', subject: operation.name, detail },
      key,
      onAnswer: (approval) => {
        given.set(key, { approval, at: Date.now() });
        policy.decided(session.name, `write ${operation.name}`, approval === 'deny' ? 'deny' : 'allow once');
      },
      isMoot: () => policy.mode !== 'confirm',
    });
  }
  const answer = given.get(key);
  given.delete(key);
  if (answer?.approval === 'deny') {
    throw new TabwireError('PERMISSION_DENIED', `The user declined: ${words}.`, 'Ask them what they want instead.');
  }
  if (!answer && policy.mode !== 'normal') throw policy.pending(`to ${words}`, 'tabwire mode normal');
}
