// `ask` and `pick`: the agent turns to the user. A question outlasts the call that put it.
import { TabwireError } from '@tabwire/shared/errors';
import type { AgentQuestion } from '@tabwire/shared/link/panel';
import type { Call, Handlers, Hooks, Result } from '../calls/call.ts';
import type { Question } from '../panel/questions.ts';
import { userWords } from './hint-text.ts';
import { present } from './hints.ts';

const DEFAULT_WAIT_MS = 45_000;
const EXTENSION_WAIT_MS = 3000;

interface Asking {
  message?: string;
  choices?: string[];
  tab?: number;
  timeoutMs?: number;
  cancel?: boolean;
}

async function requireUser({ relay, signal }: Call): Promise<void> {
  const { links } = relay.browsers;
  // A relay that has only just started has yet to hear from the extension.
  const waitMs = links.everConnected ? EXTENSION_WAIT_MS : 0;
  if (await relay.panel.until(() => links.all().find(({ connected }) => connected), waitMs, signal)) return;
  throw new TabwireError(
    'BROWSER_UNAVAILABLE',
    'The question cannot be shown, because no Chrome with the Tabwire extension is connected.',
    'Ask the user in your own conversation.',
  );
}

async function questionFor(call: Call, kind: AgentQuestion['kind'], asking: Asking): Promise<Question> {
  const { relay, session } = call;
  const { questions } = relay.panel;
  const standing = () => questions.of(session.name).find(({ request }) => request.kind === kind);
  const message = asking.message && relay.policy.redact(asking.message.trim());
  const open = standing();
  if (open && (!message || message === open.request.message)) return open;
  if (!message) {
    throw new TabwireError(
      'INVALID_ARGUMENT',
      `${kind}: no request is open, so message is required.`,
      'Say what you need.',
    );
  }
  await requireUser(call);
  const tab = asking.tab === undefined ? session.tabs.current : await session.tabs.get(asking.tab);
  // One that the user has answered stays, for the reply to tell.
  questions.remove(...questions.of(session.name).filter(({ request, outcome }) => request.kind === kind && !outcome));
  return questions.add({ session: session.name, kind, message, choices: asking.choices, tab: tab?.id });
}

function outcomeText({ request, outcome }: Question): string {
  const verdict = outcome?.declined
    ? 'The user declined'
    : outcome?.text
      ? 'The user replied to'
      : 'The user is done with';
  const first = `${verdict} your request ${JSON.stringify(request.message)}.`;
  return outcome?.text ? `${first}\n${userWords('user-reply', outcome.text)}` : first;
}

async function putQuestion(call: Call, kind: AgentQuestion['kind'], asking: Asking): Promise<Result> {
  const { panel } = call.relay;
  const own = () => panel.questions.of(call.session.name).filter(({ request }) => request.kind === kind);
  if (asking.cancel) {
    const open = own().filter(({ outcome }) => !outcome);
    panel.questions.remove(...open);
    return { text: open.length ? 'The request is withdrawn.' : 'No request was open.', data: { state: 'cancelled' } };
  }
  const question = await questionFor(call, kind, asking);
  const isOver = () => question.outcome !== undefined || !own().includes(question) || undefined;
  call.progress('Waiting for the user');
  question.waiters++;
  try {
    await panel.until(isOver, asking.timeoutMs ?? DEFAULT_WAIT_MS, call.signal);
  } finally {
    question.waiters--;
  }
  const { outcome } = question;
  if (!outcome) {
    if (isOver())
      throw new TabwireError('CANCELLED', 'The request was withdrawn or replaced.', 'Ask again if need be.');
    const waiting = 'The user has not answered yet, and the request stays open.';
    const next = `Call ${kind} without a message to go on waiting.`;
    // The steps after this one count on the user having done their part.
    if (call.parent) throw new TabwireError('TIMEOUT', waiting, next);
    return { text: `${waiting} ${next}`, data: { state: 'waiting' } };
  }
  panel.questions.remove(question);
  const hint = panel.inbox.hints.find(({ key }) => key === outcome.hint);
  if (hint) {
    const result = await present(call, [hint]);
    return { ...result, data: { state: 'done', ...result.data } };
  }
  if (outcome.declined && call.parent)
    throw new TabwireError('PERMISSION_DENIED', outcomeText(question), 'Do not go on.');
  return { text: outcomeText(question), data: { state: outcome.declined ? 'declined' : 'done', reply: outcome.text } };
}

export const askHandlers: Handlers = {
  ask: (call, args) => putQuestion(call, 'ask', args),
  pick: (call, args) => putQuestion(call, 'pick', args),
};

export const askHooks: Hooks = {
  /** An answer that no call was waiting for comes with the next reply. A pick's comes as a hint. */
  after({ parent, signal, relay, session }) {
    const { questions } = relay.panel;
    const settled = questions.of(session.name).filter(({ outcome, waiters }) => outcome && waiters === 0);
    if (parent || signal.aborted || settled.length === 0) return undefined;
    questions.remove(...settled);
    return settled.flatMap((question) => (question.outcome?.hint ? [] : outcomeText(question))).join('\n');
  },
  sessionEnded({ relay, name }) {
    relay.panel.questions.remove(...relay.panel.questions.of(name));
  },
};
