import { randomBytes } from 'node:crypto';
import { resolve } from 'node:path';
import { TabwireError } from '@tabwire/shared/errors';
import { clip } from '@tabwire/shared/notation';
import { failure, type Reply } from '@tabwire/shared/reply';
import type { Command } from 'commander';
import { withGridBrowser } from '../../browsers/grid.ts';
import { flagsOf, wantsJson } from '../../cli/context.ts';
import { exitCodeOf, printReply } from '../../cli/output.ts';
import { RelayClient } from '../../client/relay-client.ts';
import { loadBasics } from '../../settings/basics.ts';
import { artifactPath } from '../../settings/home.ts';
import { writeAtomic } from '../../stores/files.ts';
import { parseOrigin } from '../files/flow.ts';
import { FlowStore, type Listed, PROJECT_FILE_MODE } from '../files/store.ts';
import { duration, LONG_RUN_MS, summaryOf } from '../replay/report.ts';
import { chooseFlows, inputsFor } from './choosing.ts';
import { htmlReport } from './html.ts';
import { junitXml } from './junit.ts';
import { countsOf, type TestResult, tally } from './results.ts';

const INTERRUPTED = 130;
const MAX_WORKERS = 50;

interface Options {
  tag?: string[];
  skipTag?: string[];
  input?: string[];
  origin?: string;
  workers: string;
  repeat: string;
  timeoutMs: string;
  headless?: boolean;
  grid?: string;
  strict?: boolean;
  accept?: boolean;
  junit?: string;
  html?: string;
}

function usage(problem: string): TabwireError {
  return new TabwireError('INVALID_ARGUMENT', `test: ${problem}.`, 'tabwire test --help shows its usage.');
}

function wholeNumber(flag: string, text: string, max: number): number {
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= max) return Number(text);
  throw usage(`${flag} takes a whole number from 1 to ${max}, not ${text}`);
}

function resultOf(name: string, startedAt: number, reply: Reply): TestResult {
  const blank = { flow: name, startedAt, ms: Date.now() - startedAt, steps: [], heals: [], values: {} };
  if (reply.ok) return { ...blank, verdict: 'passed', ...reply.data };
  return { ...blank, verdict: 'failed', ...reply.data, error: reply.error };
}

function linesOf(result: TestResult, position: string): string {
  const { flow, verdict, error, heals } = result;
  const advice = error?.next.replace(/ ?flow_run with from.*/s, '');
  const details = [
    error?.message.replace(/\n\s*\d+\. .*/s, ''),
    result.missing ? 'Give each with --input name=value, or set the secret.' : advice,
    ...heals.map(
      ({ flow: own, step, from, to, written }) =>
        `${own}, step ${step}: ${from} → ${to}${written ? '' : ' (not written)'}`,
    ),
  ];
  const head = `${position} ${verdict.padEnd(7)} ${flow}${result.steps.length && !result.missing ? ` · ${summaryOf(result)}` : ''}`;
  return [head, ...details.filter(Boolean).map((text) => `${text}`.replace(/^/gm, '    '))].join('\n');
}

/** Each flow has a session of its own, which ends with it. */
async function runFlow(client: RelayClient, args: { name: string }, browser: string | undefined, signal: AbortSignal) {
  const session = `test ${clip(args.name, 60)} ${randomBytes(3).toString('hex')}`;
  const onProgress = (text: string) => {
    if (text.startsWith('Waiting for the user')) console.error(`${args.name}: ${text}`);
    else if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${clip(text, process.stderr.columns - 1 || 80)}`);
  };
  const reply = await client.call({ operation: 'flow_run', args, session, browser, signal, onProgress });
  await client.call({ operation: 'sessions', args: { action: 'end' }, session });
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  return reply;
}

function finish(command: Command, options: Options, home: string, results: TestResult[], startedAt: number): void {
  const ms = Date.now() - startedAt;
  const html = options.html ? resolve(options.html) : artifactPath(home, 'test-report.html');
  const junit = options.junit && resolve(options.junit);
  writeAtomic(html, htmlReport(results, startedAt, ms), options.html ? PROJECT_FILE_MODE : undefined);
  if (junit) writeAtomic(junit, junitXml(results, startedAt, ms), PROJECT_FILE_MODE);
  const text = `${tally(results)} in ${duration(ms)}. Report: ${html}`;
  const data = { ...countsOf(results), results, html, junit };
  const codes = results.flatMap(({ error }) => (error ? exitCodeOf(error.code) : []));
  const error = { code: 'FLOW_FAILED', message: text, next: 'The report has each failure.' } as const;
  if (wantsJson(command)) printReply(codes.length ? { ok: false, error, data } : { ok: true, text, data }, true);
  else console.log(text);
  // A flow's own failure outweighs a missing browser or grant.
  process.exitCode = codes.length ? Math.min(...codes) : 0;
}

async function test(names: string[], options: Options, command: Command): Promise<void> {
  const { tag = [], skipTag = [], input = [], origin, grid, headless, strict, accept } = options;
  const workers = wholeNumber('--workers', options.workers, MAX_WORKERS);
  const repeat = wholeNumber('--repeat', options.repeat, 10_000);
  const timeoutMs = wholeNumber('--timeout-ms', options.timeoutMs, 24 * 3600_000);
  if ([headless, grid, flagsOf(command).browser].filter(Boolean).length > 1)
    throw usage('give one of --headless, --grid and --browser');
  if (origin !== undefined && !parseOrigin(origin))
    throw usage(`--origin ${origin} is not an origin, such as https://shop.example`);
  const settings = loadBasics(flagsOf(command));
  const client = new RelayClient(settings, 'tabwire test');
  const store = new FlowStore(settings.project, settings.home);
  const flows = chooseFlows(store, names, tag, skipTag);
  const inputs = inputsFor(store, flows, input);
  const interruption = new AbortController();
  const { signal } = interruption;
  const interrupt = () => interruption.abort();
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);

  const replyTo = async ({ name, error }: Listed, own?: Record<string, string>): Promise<Reply> => {
    const args = { name, inputs: own, origin, strict, accept, timeoutMs };
    if (error) return failure(error);
    if (grid) return withGridBrowser(grid, (browser) => runFlow(client, args, browser, signal)).catch(failure);
    return runFlow(client, args, headless ? 'launch:throwaway,headless' : undefined, signal);
  };
  const jobs = Array.from({ length: repeat }, () => [...flows.entries()]).flat();
  const queue = jobs.entries();
  const results: TestResult[] = [];
  const startedAt = Date.now();
  let done = 0;
  const work = async () => {
    for (const [position, [index, flow]] of queue) {
      if (signal.aborted) return;
      const result = resultOf(flow.name, Date.now(), await replyTo(flow, inputs[index]));
      results[position] = result;
      console[wantsJson(command) ? 'error' : 'log'](linesOf(result, `[${++done}/${jobs.length}]`));
    }
  };
  await Promise.all(Array.from({ length: workers }, work));
  finish(command, options, settings.home, results.flat(), startedAt);
  if (signal.aborted) process.exitCode = INTERRUPTED;
}

const collect = (value: string, before: string[] = []) => [...before, value];
const collectList = (value: string, before: string[] = []) => [...before, ...value.split(/\s*,\s*/).filter(Boolean)];

export function define(command: Command): void {
  command
    .argument('[names...]', 'Flows to run, in which * stands for anything; default all')
    .option('--tag <tag>', 'Only the flows that have one of these tags', collectList)
    .option('--skip-tag <tag>', 'Leave out the flows that have one of these', collectList)
    .option('--input <name=value>', 'For each flow that takes it; can be repeated', collect)
    .option('--origin <origin>', "Run on this origin in place of each flow's own")
    .option('--workers <count>', 'How many flows run at once', '1')
    .option('--headless', 'Give each flow a new headless browser, as in CI')
    .option('--grid <url>', 'Give each flow a browser from a Selenium Grid')
    .option('--strict', 'Fail rather than heal')
    .option('--accept', 'Make each compared screenshot the reference')
    .option('--repeat <count>', 'Run each flow this many times', '1')
    .option('--timeout-ms <ms>', 'For each flow', String(LONG_RUN_MS))
    .option('--junit <path>', 'Write JUnit XML')
    .option('--html <path>', 'Where to write the HTML report; default the artifacts folder')
    .action(test);
}
