import type { Args } from '@tabwire/shared/catalogue/index';
import { ERRORS, type ErrorCode, messageOf, TabwireError } from '@tabwire/shared/errors';
import { bare, clip } from '@tabwire/shared/notation';
import type { Call, Result } from '../../calls/call.ts';
import { frameReply, joinLines } from '../../calls/render.ts';
import { mapStrings } from '../../policy/redaction.ts';
import { isRecord, wordsFor } from '../files/flow.ts';
import { secretCommand } from '../files/secret-advice.ts';
import { mapTexts } from '../files/variables.ts';
import { hasSecret } from '../recording/save.ts';
import { missingFrom } from './preflight.ts';
import { type RunReport, stepLines, summaryOf } from './report.ts';
import { type FlowHeal, Run } from './run.ts';
import { logRun } from './runs.ts';
import { endCompanions } from './stage.ts';
import { type Outcome, runStep, unrun } from './step.ts';

const SCREENSHOT_MS = 2500;

/** A refusal by the user, or a broken link, is no fault of the flow's, and keeps its code. */
function codeFor({ code }: TabwireError): ErrorCode {
  const keeps = [403, 423, 503].includes(ERRORS[code][0]) || code === 'CANCELLED' || code === 'OUTCOME_UNKNOWN';
  return keeps ? code : 'FLOW_FAILED';
}

function conclude(run: Run, report: RunReport, written: FlowHeal[] = []): RunReport {
  const kept = run.flow.steps.flatMap(({ as }) => (as && run.values.has(as) ? [[as, run.values.get(as)]] : []));
  const heals = run.heals.map((heal) => ({
    flow: heal.flow,
    step: heal.place.step + 1,
    from: wordsFor(heal.place),
    to: wordsFor(heal.now),
    score: Number(heal.score.toFixed(2)),
    written: written.includes(heal),
  }));
  const whole = { ...report, heals, values: Object.fromEntries(kept), ms: Date.now() - report.startedAt };
  if (run.caller) return whole;
  const shown = mapStrings(whole, (text) => run.redactor.redact(text));
  logRun(run.call.session, shown);
  return shown;
}

function blocked(run: Run, report: RunReport, missing: string[]): TabwireError {
  const secrets = missing.flatMap((name) => /^secret:(.*)/.exec(name)?.[1] ?? []);
  const described = missing.map((name) => {
    const description = run.flow.inputs[name]?.description;
    return `${name.replace('secret:', 'the secret ')}${description ? ` (${description})` : ''}`;
  });
  const next = [
    secrets.length < missing.length && 'Give each in inputs.',
    ...secrets.map((name) => `The user sets a secret with: ${secretCommand(run.flow, name, run.origin)}`),
  ];
  const data = conclude(run, {
    ...report,
    verdict: 'blocked',
    missing: missing.map((name) => name.replace('secret:', '')),
  });
  const message = `${run.name} is blocked, and nothing ran. It needs ${described.join(', ')}.`;
  return new TabwireError('FLOW_BLOCKED', message, joinLines(...next), data);
}

async function imagesOf({ call }: Run, { error, place }: Outcome): Promise<Record<string, string>> {
  const images = (isRecord(error?.data?.images) ? error.data.images : {}) as Record<string, string>;
  if (images.screenshot || images.actual || !place || !error || codeFor(error) !== 'FLOW_FAILED') return images;
  const path = call.artifact('flow-failure.png');
  const options = { quiet: true, session: place.session, deadline: Date.now() + SCREENSHOT_MS };
  // The failure is told with or without a picture.
  const taken = await call.step('screenshot', { path, tab: place.tab }, options).catch(() => undefined);
  return taken ? { ...images, screenshot: path } : images;
}

async function failed(run: Run, report: RunReport, outcome: Outcome, error: TabwireError): Promise<TabwireError> {
  const { number, line, step } = outcome.report;
  run.failure = { step: number, inner: run.inner, url: run.call.session.tabs.current?.url };
  const images = await imagesOf(run, outcome);
  const data = { ...conclude(run, { ...report, verdict: 'failed', failedStep: number, images }) };
  const where = `${run.name} failed at step ${number} of ${report.steps.length} (${run.store.fileOf(run.name)}, line ${line})`;
  const cause = `${where}: ${step}\n${run.inner?.failure ? '' : `${error.code}: `}${error.message}`;
  const detail = { ...data, candidates: error.data?.candidates };
  if (run.caller) return new TabwireError(codeFor(error), cause, error.next, detail);
  const lines = stepLines(data.steps);
  const message = joinLines(
    run.redactor.redact(cause),
    images.screenshot && `Screenshot: ${images.screenshot}`,
    ...(lines.length > 1 ? lines : []),
    run.heals.length > 0 && 'No heal was written, since the run did not pass.',
  );
  const isLast = number === report.steps.length;
  const resume = `flow_run with from: ${number} resumes at this step${isLast ? '' : `, and with from: ${number + 1} after it`}.`;
  const next =
    codeFor(error) === 'FLOW_FAILED' && !images.actual && !/Already sent/.test(error.message)
      ? resume
      : `${error.next} ${resume}`;
  return new TabwireError(codeFor(error), message, next, detail);
}

/** Returns the heals that were written, and a line for each file. */
function writeHeals({ heals, store, call, redactor }: Run): { written: FlowHeal[]; lines: string[] } {
  const written: FlowHeal[] = [];
  const lines = [...new Set(heals.map(({ flow }) => flow))].map((flow) => {
    const own = heals.filter((heal) => heal.flow === flow);
    for (const heal of own) heal.now = mapTexts(heal.now, (text) => redactor.redact(call.relay.policy.scrub(text)));
    try {
      const done = store.heal(flow, own);
      written.push(...own.filter((heal) => done.includes(heal)));
      return `Wrote ${done.length} of ${own.length} healed targets to ${store.fileOf(flow)}.`;
    } catch (error) {
      // The run has passed, whatever has become of its file.
      return `The heals were not written: ${messageOf(error)}`;
    }
  });
  return { written, lines };
}

async function passed(run: Run, report: RunReport, moved?: string): Promise<Result> {
  const { call } = run;
  if (run.caller) return { text: `${run.name} passed.`, data: conclude(run, report) };
  const { written, lines } = writeHeals(run);
  const data = conclude(run, report, written);
  await endCompanions(call.session);
  // The steps have run, and the reply must say so even if the tab has gone.
  const page = call.quiet
    ? undefined
    : await call.onPage(undefined, (on) => frameReply(on, { text: '' })).catch(() => undefined);
  const text = joinLines(
    `${run.name} passed: ${summaryOf(data)}.`,
    moved,
    ...stepLines(data.steps),
    ...lines,
    ...Object.entries(data.values).map(([name, value]) => `${name} = ${clip(JSON.stringify(value ?? null), 2000)}`),
    page && run.redactor.redact(page.text),
  );
  return { text, data };
}

/** The agent may have done the failed step by hand, or may have gone on to another record. */
function movedSinceFailure({ resumed, call }: Run): string | undefined {
  const [was, now] = [resumed?.failure?.url, call.session.tabs.current?.url];
  if (!was || !now || was === now) return undefined;
  return `It went on at ${bare(clip(now, 200))}, and had stopped at ${bare(clip(was, 200))}.`;
}

export async function replay(call: Call, args: Args<'flow_run'>): Promise<Result> {
  const run = new Run(call, args);
  const { name, flow, store, origin, chain } = run;
  const { from = 1 } = args;
  if (from > flow.steps.length) {
    throw new TabwireError(
      'INVALID_ARGUMENT',
      `${name} has no step ${from}: its last is ${flow.steps.length}.`,
      'Nothing ran.',
    );
  }
  if (chain.indexOf(name) < chain.length - 1) {
    throw new TabwireError('FLOW_INVALID', `Flows call each other in a circle: ${chain.join(' → ')}.`, 'Correct them.');
  }
  const steps = flow.steps.map(unrun);
  const report: RunReport = {
    flow: name,
    verdict: 'passed',
    origin,
    startedAt: Date.now(),
    ms: 0,
    steps,
    heals: [],
    values: {},
  };
  const checks = { store, hasSecret: (secret: string) => hasSecret(call.relay, secret) };
  const missing = missingFrom(checks, chain, flow, run.values.keys(), from);
  if (missing.length) throw blocked(run, report, missing);
  const moved = movedSinceFailure(run);
  try {
    for (let index = from - 1; index < steps.length; index++) {
      call.progress(`${name}, step ${index + 1} of ${steps.length}: ${steps[index]?.step}`);
      const outcome = await runStep(run, index);
      steps[index] = outcome.report;
      if (outcome.error) throw await failed(run, report, outcome, outcome.error);
    }
    return await passed(run, report, moved);
  } finally {
    run.end();
  }
}
