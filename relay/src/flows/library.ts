// The `flows` operation: a project's flows, and what has been done with them.
import type { Args } from '@tabwire/shared/catalogue/index';
import { defang, plural, squash } from '@tabwire/shared/notation';
import type { Call, Result } from '../calls/call.ts';
import { fitLines } from '../debugging/budget.ts';
import { type Flow, originOf } from './files/flow.ts';
import { type Listed, storeOf } from './files/store.ts';
import { stepWords } from './files/words.ts';
import { withoutEvidence } from './files/writer.ts';
import { exportFlows, importFlows } from './interchange/transfer.ts';
import { ranked } from './memory/ranking.ts';
import { givenSite, siteKey } from './memory/sites.ts';
import { showTrace } from './recording/save.ts';
import { showRuns } from './replay/runs.ts';

function addressesOf(flow: Flow): string[] {
  const origin = originOf(flow);
  const urls = flow.steps.flatMap(({ args: { url } }) => (typeof url === 'string' ? url : []));
  return [origin ?? '', ...urls.map((url) => (url.startsWith('/') ? `${origin}${url}` : url))].filter((url) =>
    /^https?:\/\//.test(url),
  );
}

export function isOnSite(flow: Flow, site: string | undefined): boolean {
  return addressesOf(flow).some((url) => siteKey(url) === site);
}

/** Those that open this very page come first. */
function matchingAddress(all: Listed[], url: string): Listed[] {
  const site = givenSite(url);
  const pathOf = (address: string) => address.replace(/^(\w+:\/\/)?[^/]*|\/?([?#].*)?$/g, '');
  const opens = ({ flow }: Listed) => Number(flow && addressesOf(flow).slice(1).map(pathOf).includes(pathOf(url)));
  return all.filter(({ flow }) => flow && isOnSite(flow, site)).sort((a, b) => opens(b) - opens(a));
}

function matchingTask(all: Listed[], query?: string): Listed[] {
  const about = ({ name, flow }: Listed) => [name, flow?.name, flow?.description, ...(flow?.tags ?? [])].join(' ');
  const bySteps = ranked(all, query, (each) => `${about(each)} ${each.flow?.steps.map(stepWords).join(' ')}`);
  return [...new Set([...ranked(all, query, about), ...bySteps])];
}

function lineOf({ name, flow, error }: Listed): string {
  if (!flow) return `${name} · cannot run: ${error.message}`;
  const inputs = Object.entries(flow.inputs).map(([key, input]) => `${key}${input.default === undefined ? '' : '?'}`);
  const tags = flow.tags?.map((tag) => `#${tag}`).join(' ');
  const parts = [`${name}(${inputs.join(', ')})`, flow.description ?? flow.name, plural(flow.steps.length, 'step')];
  return defang(squash([...parts, originOf(flow), tags].filter(Boolean).join(' · ')));
}

async function list({ session }: Call, { query, url }: Args<'flows'>): Promise<Result> {
  const store = storeOf(session);
  const all = store.list();
  const found = matchingTask(url === undefined ? all : matchingAddress(all, url), query);
  const flows = found.map(({ name, flow, error }) => ({
    name,
    description: flow?.description,
    tags: flow?.tags ?? [],
    origin: flow && originOf(flow),
    inputs: flow?.inputs,
    steps: flow?.steps.length,
    problem: error?.message,
  }));
  const none = all.length
    ? `None of ${plural(all.length, 'flow')} matches.`
    : `No flows in ${store.folder}. Do a task, then flow_save it.`;
  return { text: found.length ? await fitLines(found.map(lineOf), 4000, 'give query or url') : none, data: { flows } };
}

export async function flows(call: Call, args: Args<'flows'>): Promise<Result> {
  const { session } = call;
  const store = storeOf(session);
  const { action = args.name ? 'show' : 'list' } = args;
  if (action === 'list') return list(call, { ...args, query: args.query ?? args.name });
  if (action === 'trace') return showTrace(call);
  if (action === 'import') return importFlows(call, args);
  if (action === 'export') return exportFlows(call, args);
  if (action === 'runs') return showRuns(session, args.name && store.nameOf(args.name));
  const name = store.nameOf(args.name ?? '');
  const path = store.fileOf(name);
  if (action === 'show') {
    const yaml = withoutEvidence(store.text(name), path);
    return { text: `${path}\n${defang(yaml)}`, data: { name, path, yaml } };
  }
  const copy = store.delete(name);
  return { text: `Deleted ${path}. A copy is kept for a week at ${copy}`, data: { name, copy } };
}
