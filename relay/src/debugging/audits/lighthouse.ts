import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import type { Args } from '@tabwire/shared/catalogue/index';
import { messageOf, TabwireError } from '@tabwire/shared/errors';
import { bare, clip, defang } from '@tabwire/shared/notation';
import type { CdpEvent } from '../../browsers/browser.ts';
import type { Result } from '../../calls/call.ts';
import { isReserved, vet } from '../../endpoint/vetting.ts';
import { LIGHTHOUSE_WORKER } from '../../installation.ts';
import { isWeb } from '../../policy/sites.ts';
import { writeAtomic } from '../../stores/files.ts';
import type { Method } from '../../tabs/cdp.ts';
import { Page } from '../../tabs/page.ts';
import { fitLines } from '../budget.ts';
import { outputPath } from '../files.ts';
import { launchPadFor } from './launch-pad.ts';
import { type Report, reportLines, scoresOf } from './lighthouse-report.ts';
import type { FromWorker, Job, ToWorker } from './lighthouse-worker.ts';
import { TraceSupplement } from './trace-supplement.ts';

const CATEGORIES = ['performance', 'accessibility', 'best-practices', 'seo'];
/** The first visits a chrome:// page. The others would show frames of sites that the user has not allowed. */
const NEVER_RUN = ['bf-cache', 'screenshot-thumbnails', 'final-screenshot'];
const NEED_PROFILER = ['unused-javascript', 'script-treemap-data'];

/** Beside Tabwire or on NODE_PATH, and never in the project, whose files an agent can write. */
function findLighthouse(): string {
  try {
    return pathToFileURL(createRequire(import.meta.url).resolve('lighthouse')).href;
  } catch {
    throw new TabwireError(
      'UNSUPPORTED',
      'The optional package lighthouse is not installed.',
      'The user can install it beside Tabwire, as with npm install -g lighthouse@12. audit accessibility and performance work without it.',
    );
  }
}

function categoriesOf(only: string[] | undefined): string[] | undefined {
  const unknown = only?.find((name) => !CATEGORIES.includes(name));
  if (unknown === undefined) return only?.length ? only : undefined;
  const message = `Lighthouse has no category ${JSON.stringify(unknown)}.`;
  throw new TabwireError('INVALID_ARGUMENT', message, `Give some of ${CATEGORIES.join(', ')}.`);
}

async function answer({ tab, call }: Page, method: string, params: Record<string, unknown> = {}): Promise<unknown> {
  const { userAgent, kind } = tab.browser;
  if (method === 'Browser.getVersion') return { userAgent, product: /\w*Chrome\/[\d.]+/.exec(userAgent)?.[0] };
  // chrome.debugger has no Animation domain, which only gives names to the animations in a trace.
  if (isReserved(method, params) || (kind === 'extension' && method.startsWith('Animation.'))) return {};
  await vet(call, tab, method, params);
  // Lighthouse would clear the whole profile's cache to measure a first visit.
  return tab.send(method as Method, method === 'Network.setCacheDisabled' ? { cacheDisabled: true } : params);
}

async function run(page: Page, job: Job): Promise<{ report: Report; file: string }> {
  const pad = page.tab.browser.kind === 'extension' ? await launchPadFor(page, job.url) : undefined;
  const flags = { ...job.flags, ...(pad && { blankPage: pad.url }) };
  const worker = new Worker(LIGHTHOUSE_WORKER, { workerData: { ...job, flags } });
  const tell = (message: ToWorker) => worker.postMessage(message);
  const supplement = pad && new TraceSupplement(page.tab);
  const pass = async (method: string, params?: Record<string, unknown>) => {
    if (method === 'Tracing.start' && pad) {
      await pad.clear();
      supplement?.start();
    }
    return answer(page, method, params);
  };
  const forward = ({ method, params, child }: CdpEvent) => {
    if (supplement && method === 'Tracing.dataCollected') return;
    if (supplement && method === 'Tracing.tracingComplete') {
      tell({ method: 'Tracing.dataCollected', params: { value: supplement.stop() } });
    }
    // A cross-site frame's requests begin in the page's session and end in the frame's.
    if (!child || method.startsWith('Network.')) tell({ method, params });
  };
  page.tab.on('cdp', forward);
  const done = new Promise<{ report: Report; file: string }>((resolve, reject) => {
    const fail = (why: string) => {
      const next = 'performance and audit accessibility measure the page without it.';
      reject(new TabwireError('UNSUPPORTED', `Lighthouse failed: ${defang(clip(why, 400))}`, next));
    };
    worker.on('error', (error) => fail(messageOf(error)));
    worker.on('message', (message: FromWorker) => {
      if ('failure' in message) return fail(message.failure);
      if ('report' in message) {
        return message.report.runtimeError ? fail(message.report.runtimeError.message) : resolve(message);
      }
      pass(message.method, message.params).then(
        (result) => tell({ id: message.id, result }),
        (error: unknown) => tell({ id: message.id, error: messageOf(error) }),
      );
    });
  });
  try {
    // Lighthouse answers dialogs itself.
    return await page.race(done, ['DIALOG_OPEN']);
  } finally {
    page.tab.off('cdp', forward);
    await worker.terminate();
  }
}

/** Lighthouse reloads and emulates as it pleases, so it gets a tab of its own and the agent's keeps its state. */
async function inScratchTab<T>({ call }: Page, work: (page: Page) => Promise<T>): Promise<T> {
  const { tabs } = call.session;
  const { current } = tabs;
  const scratch = await tabs.open();
  if (current) tabs.select(current);
  try {
    const page = new Page(scratch, call);
    await page.race(scratch.attach());
    await page.send('Network.setCacheDisabled', { cacheDisabled: true });
    return await work(page);
  } finally {
    if (!scratch.gone) await tabs.remove(scratch, 'close');
  }
}

export async function auditWithLighthouse(page: Page, args: Args<'audit'>): Promise<Result> {
  const { tab, call } = page;
  const module = findLighthouse();
  const onlyCategories = categoriesOf(args.only);
  if (!isWeb(tab.url)) {
    throw new TabwireError('UNSUPPORTED', `Lighthouse cannot load ${bare(clip(tab.url, 100))}.`, 'Go to a web page.');
  }
  const path = outputPath(call, args.path, 'lighthouse.html');
  const forbidden = tab.browser.kind === 'extension' ? NEED_PROFILER : [];
  const flags = {
    onlyCategories,
    output: /\.html?$/i.test(path) ? 'html' : 'json',
    skipAudits: [...NEVER_RUN, ...forbidden],
    // It would sign the user out.
    disableStorageReset: true,
    disableFullPageScreenshot: true,
    enableErrorReporting: false,
  };
  call.progress('Lighthouse is loading the page in a tab of its own');
  const job = { module, url: tab.url, desktop: !args.mobile, flags };
  const { report, file } = await inScratchTab(page, (scratch) => run(scratch, job));
  writeAtomic(path, call.relay.policy.scrub(file));
  const lines = [
    `Lighthouse ${report.lighthouseVersion}, as a ${args.mobile ? 'phone' : 'desktop'}. Saved its report to ${path}.`,
    await fitLines(reportLines(report), args.maxTokens, 'narrow with only'),
    forbidden.length > 0 &&
      'performance' in report.categories &&
      'Unused JavaScript was not measured: chrome.debugger forbids the profiler, and --browser launch has it.',
  ];
  return { text: lines.filter(Boolean).join('\n'), data: { path, scores: scoresOf(report) } };
}
