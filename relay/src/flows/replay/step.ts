// Runs one step of a flow on the road, and says how it went.
import { asTabwireError, hasCode, TabwireError } from '@tabwire/shared/errors';
import type { Evidence } from '@tabwire/shared/evidence';
import { KEPT_BACK_MS } from '@tabwire/shared/limits';
import { parseTarget } from '@tabwire/shared/target';
import { finders, READY_TIMEOUT_MS } from '../../actions/target.ts';
import type { Result } from '../../calls/call.ts';
import type { Session } from '../../sessions/session.ts';
import type { locate } from '../../targets/locate.ts';
import { ACTIONS, OPENING, type Place, placesOf, type Step, targetsIn, wordsFor } from '../files/flow.ts';
import { fillVariables, variablesIn } from '../files/variables.ts';
import { stepWords } from '../files/words.ts';
import { evidenceFor, type Sighting, type Sought, seek, wordsIn } from '../healing/seek.ts';
import { serverFailure, unansweredDialog } from './aftermath.ts';
import type { StepReport } from './report.ts';
import type { Run } from './run.ts';

/** A replay outruns the page where an agent's pauses hid that, so it waits longer than an agent's call does. */
const FIND_MS = 5000;
const OPTIONAL_FIND_MS = 1500;
/** A step that fails this near the run's deadline had no time left. A timer may fire a little early. */
const LAST_MS = KEPT_BACK_MS + 100;
const CHECKS = new Set(['expect', 'wait']);
/** What these reply is the point of them. */
const READING = new Set(['read', 'extract', 'evaluate', 'snapshot', 'screenshot', 'console', 'network']);
const ABSENT = ['TARGET_NOT_FOUND', 'NOT_VISIBLE', 'NO_DIALOG', 'NO_TAB'] as const;
const KINDS = { role: 'role and name', testid: 'test id', css: 'CSS', xpath: 'XPath' };

export interface Outcome {
  report: StepReport;
  error?: TabwireError;
  /** Where it ran. */
  place?: { session: Session; tab?: number };
}

function whyNoHealing({ strict, call }: Run, { optional }: Step): string | undefined {
  if (strict) return 'the run is strict';
  if (optional) return 'the step is optional';
  return call.relay.policy.mode === 'confirm' ? 'the user confirms each action as it is written' : undefined;
}

/** What was recorded with one value of an input says nothing of the element for another. */
function evidenceAt(run: Run, place: Place): Evidence | undefined {
  if (variablesIn(place.target).length) return undefined;
  const evidence = evidenceFor(place.target, run.flow.evidence.get(place.key));
  if (!evidence || !variablesIn(place.within).length) return evidence;
  const { role, name, tag, type, classes } = evidence;
  return wordsIn(place.within ?? '') ? { role, name, tag, type, classes } : undefined;
}

/** The input "Ann Lee" must not come to mean Mary Ann Lee once Ann Lee has gone. */
function isWhole(run: Run, place: Place): boolean {
  const kept = run.flow.evidence.get(place.key);
  const hasInput = variablesIn([place.target, place.within]).length > 0;
  // With no evidence, nothing else would notice that a looser match has taken the element's place.
  return kept ? hasInput && !kept.partial : hasInput || run.strict;
}

function noteHeal(run: Run, place: Place, { now, score }: NonNullable<Sighting['heal']>): string {
  // A scope that holds an input stays as it is written.
  const healed = variablesIn(place.within).length ? { ...now, within: place.within } : now;
  const isKnown = run.heals.some((heal) => heal.flow === run.name && heal.place.key === place.key);
  if (!isKnown) run.heals.push({ flow: run.name, place, now: healed, score });
  return `healed to ${wordsFor(healed)} (${score.toFixed(2)})`;
}

function finderFor(run: Run, index: number, args: Step['args'], timeoutMs: number, found: string[]): typeof locate {
  const step = run.flow.steps[index] as Step;
  const places = placesOf(run.flow.steps).filter((place) => place.step === index);
  const filled = targetsIn(step.op, args).map(wordsFor);
  return async (page, wanted, options) => {
    const place = places[filled.indexOf(wordsFor(wanted))];
    const evidence = place && evidenceAt(run, place);
    const whole = place && isWhole(run, place);
    const sought: Sought = { ...wanted, evidence, whole, timeoutMs, noHealing: whyNoHealing(run, step) };
    const { located, heal } = await seek(page, sought, options);
    const { kind } = parseTarget(wanted.target);
    found.push(
      heal && place
        ? noteHeal(run, place, heal)
        : `by ${Reflect.get(KINDS, kind) ?? kind}${located.partial ? `, in part: ${located.label}` : ''}`,
    );
    return located;
  };
}

/** The value that `as` keeps. */
function keptValue({ text, data = {} }: Result): unknown {
  const own = ['value', 'values', 'rows', 'json', 'content'].find((key) => key in data);
  const value = own ? data[own] : text;
  return typeof value === 'string' && own !== 'value' ? value.trim() : value;
}

async function perform(run: Run, index: number, outcome: Outcome): Promise<Result> {
  const { call, deadline } = run;
  const step = run.flow.steps[index] as Step;
  const { op, optional } = step;
  const refusal = run.root.call.session.refusal();
  if (refusal) throw refusal;
  const args = fillVariables(step.args, run.values);
  const findMs = Number(args.timeoutMs ?? (optional ? OPTIONAL_FIND_MS : FIND_MS));
  const stage = await run.stage(step.session);
  const { session } = stage;
  const tab = args.tab === undefined ? undefined : await stage.tab(Number(args.tab), findMs, call.signal);
  outcome.place = { session, tab };
  if (tab) args.tab = tab;
  if (typeof args.url === 'string') args.url = run.address(args.url, !OPENING.has(op));
  if (op === 'read' && step.as) args.format ??= 'text';
  if (op === 'compare' && run.accept) args.accept = true;
  if (op === 'flow_run' && run.resumed?.failure?.step === index + 1)
    args.from ??= run.resumed.failure.inner?.failure?.step;
  const options = { quiet: true, deadline, session };
  if (ACTIONS.has(op)) {
    outcome.report.found = [];
    finders.set(call, finderFor(run, index, args, findMs, outcome.report.found));
    args.timeoutMs = findMs + READY_TIMEOUT_MS;
  } else if (CHECKS.has(op)) {
    if (optional) args.timeoutMs = findMs;
  } else if (typeof args.target === 'string') {
    // An operation that reads does not wait for its element. If none comes, its own error says so better.
    const wait = { target: args.target, within: args.within, tab, timeoutMs: findMs };
    await call.step('wait', wait, options).catch(() => {});
  }
  return call.step(op, args, options);
}

function faultAfter({ flow, caller }: Run, index: number, { place }: Outcome, since: number): TabwireError | undefined {
  const [step, next] = flow.steps.slice(index);
  const tabs = place?.session.tabs;
  const tab = tabs?.all().find(({ number }) => number === place?.tab) ?? tabs?.current;
  if (!tab || !step) return undefined;
  const writes = ACTIONS.has(step.op) || step.op === 'dialog';
  return (writes ? serverFailure(tab, since, next) : undefined) ?? (next || caller ? undefined : unansweredDialog(tab));
}

function isAbsence({ op }: Step, error: TabwireError, found: string[] = []): boolean {
  // Once an element has been found, the step may have done part of its work.
  if (found.length || op === 'flow_run') return false;
  return hasCode(error, ...ABSENT) || (CHECKS.has(op) && hasCode(error, 'EXPECTATION_FAILED', 'TIMEOUT'));
}

export function unrun(step: Step, index: number): StepReport {
  return { number: index + 1, line: step.line, step: stepWords(step), status: 'not run' };
}

/** A step that gets only what is left of the run's time is not itself the slow one. */
function withTimeUp({ caller, call, deadline }: Run, error: TabwireError): TabwireError {
  if (caller || Date.now() < deadline - LAST_MS) return error;
  const seconds = Math.round((deadline - call.startedAt) / 1000);
  const message = `${error.message}\nThe run has used up its ${seconds} s: a larger timeoutMs for flow_run gives it more.`;
  return new TabwireError(error.code, message, error.next, error.data);
}

export async function runStep(run: Run, index: number): Promise<Outcome> {
  const step = run.flow.steps[index] as Step;
  const outcome: Outcome = { report: unrun(step, index) };
  const { report } = outcome;
  const startedAt = Date.now();
  let data: Result['data'];
  run.inner = undefined;
  try {
    const result = await perform(run, index, outcome);
    data = result.data;
    const fault = faultAfter(run, index, outcome, startedAt);
    if (fault) throw fault;
    if (step.as) run.values.set(step.as, keptValue(result));
    else if (READING.has(step.op)) report.text = result.text;
    report.status = report.found?.some((how) => how.startsWith('healed')) ? 'healed' : 'passed';
  } catch (thrown) {
    const error = withTimeUp(run, asTabwireError(thrown));
    data = error.data;
    const isLate = run.call.signal.aborted || Date.now() >= run.deadline;
    if (step.optional && !isLate && isAbsence(step, error, report.found)) report.status = 'skipped';
    else Object.assign(outcome, { error, report: Object.assign(report, { status: 'failed', error: error.body }) });
  } finally {
    finders.delete(run.call);
  }
  if (step.op === 'flow_run' && Array.isArray(data?.steps)) report.steps = data.steps;
  report.ms = Date.now() - startedAt;
  return outcome;
}
