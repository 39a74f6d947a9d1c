import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import { plural } from '@tabwire/shared/notation';
import type { Call, Result } from '../../calls/call.ts';
import { joinLines } from '../../calls/render.ts';
import { canBeSecret } from '../../policy/redaction.ts';
import type { Relay } from '../../relay.ts';
import type { Session } from '../../sessions/session.ts';
import type { Flow } from '../files/flow.ts';
import { secretCommand } from '../files/secret-advice.ts';
import { storeOf } from '../files/store.ts';
import { secretsIn } from '../files/variables.ts';
import { stepWords } from '../files/words.ts';
import { writeFlow } from '../files/writer.ts';
import { compose } from './compose.ts';
import { traceOf } from './trace.ts';

const SHOWN_STEPS = 40;

export function hasSecret(relay: Relay, name: string): boolean {
  return relay.policy.secrets.bindings().some((binding) => binding.name.toUpperCase() === name.toUpperCase());
}

/** Writes a new flow, and says what it needs in order to run. */
export function saveFlow(session: Session, given: string, flow: Flow, overwrite?: boolean, comment?: string): Result {
  const store = storeOf(session);
  const name = store.nameOf(given);
  const replaced = store.write(name, writeFlow(flow, comment), overwrite);
  const { steps, inputs, origin } = flow;
  const path = store.fileOf(name);
  const secrets = secretsIn(flow);
  const lines = steps.slice(0, SHOWN_STEPS).map((step, index) => `${index + 1}. ${stepWords(step)}`);
  const text = joinLines(
    `Saved ${plural(steps.length, 'step')} to ${path}:`,
    ...lines,
    steps.length > lines.length && `… and ${steps.length - lines.length} more`,
    Object.keys(inputs).length > 0 && `Inputs: ${Object.keys(inputs).join(', ')}.`,
    ...secrets
      .filter((secret) => !hasSecret(session.relay, secret))
      .map(
        (secret) =>
          `The value of ${secret} was not kept. The user sets it with: ${secretCommand(flow, secret, origin)}`,
      ),
    replaced && `The flow that it replaced is kept at ${replaced}`,
  );
  return { text, data: { name, path, steps: steps.length, inputs: Object.keys(inputs), secrets } };
}

export function saveTrace(session: Session, args: Args<'flow_save'>): Result {
  const trace = traceOf(session);
  // Saving again, with nothing done in between, means the same steps.
  const { to = trace.last, from = trace.startFor(to) } = args;
  if (!trace.latest) {
    throw new TabwireError(
      'NOT_FOUND',
      'This session has done nothing yet that a flow could hold.',
      'Do the task, then save it. What was done before the relay last started is not kept.',
    );
  }
  if (from < trace.first || to > trace.last || from > to) {
    throw new TabwireError(
      'INVALID_ARGUMENT',
      `The trace has steps ${trace.first} to ${trace.last}, and ${from} to ${to} is no part of that.`,
      'flows trace numbers them.',
    );
  }
  const entries = trace.slice(from, to);
  const faulty = entries.findIndex(({ problem }) => problem);
  if (faulty >= 0) {
    throw new TabwireError(
      'UNSUPPORTED',
      `Step ${from + faulty} of the trace (${entries[faulty]?.op}) cannot be replayed: ${entries[faulty]?.problem}. Nothing was saved.`,
      'Save the steps before or after it, with from and to; flows trace numbers them.',
    );
  }
  const { name, description, tags, inputs = {}, overwrite } = args;
  const flow = { ...compose(entries, inputs, trace.passwords), description, tags };
  const result = saveFlow(session, name, flow, overwrite);
  trace.saved(from, to);
  // A password such as "admin" may rightly stand as a user's name or a link's.
  const written = JSON.stringify(flow.steps);
  const warnings = [...trace.passwords]
    .filter(([value]) => canBeSecret(value) && written.includes(JSON.stringify(value).slice(1, -1)))
    .map(([, secret]) => `But a step holds the same text as ${secret}: check the file before it is shared.`);
  return { ...result, text: joinLines(result.text, ...warnings) };
}

export function showTrace({ session }: Call): Result {
  const trace = traceOf(session);
  const steps = trace.entries.map(({ op, args }, index) => ({ number: trace.first + index, op, ...args }));
  const lines = trace.entries.map((entry, index) => `${trace.first + index}. ${stepWords(entry)}`).slice(-100);
  const text = lines.length
    ? joinLines(
        ...lines,
        `flow_save takes steps ${trace.startFor(trace.last)} to ${trace.last}, unless given from or to.`,
      )
    : 'This session has done nothing yet that a flow could hold.';
  return { text, data: { steps } };
}
