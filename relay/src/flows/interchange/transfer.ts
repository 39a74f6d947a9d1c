// Import and export. An imported flow is only a file: its steps pass the policy as any call does.
import { existsSync, readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import type { Args } from '@tabwire/shared/catalogue/index';
import { effectOf, findOperation } from '@tabwire/shared/catalogue/index';
import { messageOf, TabwireError } from '@tabwire/shared/errors';
import { plural } from '@tabwire/shared/notation';
import { z } from 'zod';
import type { Call, Result } from '../../calls/call.ts';
import { joinLines } from '../../calls/render.ts';
import { writeAtomic } from '../../stores/files.ts';
import { readText } from '../files/decoding.ts';
import { isRecord, originOf } from '../files/flow.ts';
import { readFlow } from '../files/reader.ts';
import { checkName, type FlowStore, PROJECT_FILE_MODE, storeOf } from '../files/store.ts';
import { secretsIn } from '../files/variables.ts';
import { writeFlow } from '../files/writer.ts';
import { calledBy } from '../replay/preflight.ts';
import { toPlaywright } from './playwright.ts';
import { fromRecorder } from './recorder.ts';

const BUNDLE = { format: 'tabwire-flows', version: 1 };
const bundleSchema = z.object({ version: z.number(), flows: z.record(z.string(), z.string()) });

function invalid(file: string, cause: string): TabwireError {
  const next = 'Nothing was imported. Give a bundle, a flow file, or the JSON of Chrome DevTools Recorder.';
  return new TabwireError('FLOW_INVALID', `${file} ${cause}.`, next);
}

function fromBundle(data: unknown, file: string, only?: string): [string, string][] {
  const bundle = bundleSchema.safeParse(data).data;
  if (isRecord(data) && Number(data.version) > BUNDLE.version) {
    const message = `${file} has format ${data.version}, and this Tabwire reads up to ${BUNDLE.version}.`;
    throw new TabwireError('VERSION_MISMATCH', message, 'Update Tabwire.');
  }
  const flows = Object.entries(bundle?.flows ?? {}).filter(([name]) => only === undefined || name === only);
  if (!flows.length) throw invalid(file, bundle ? `holds no flow ${only ?? 'at all'}` : 'is a damaged bundle');
  return flows;
}

/** Each flow's name and text. */
function flowsIn(text: string, file: string, given?: string): [string, string][] {
  const name =
    given ??
    basename(file, extname(file))
      .replace(/[^\p{L}\p{N}_-]+/gu, '-')
      .replace(/^-|-$/g, '')
      .slice(0, 80);
  if (!/\.json$/i.test(file) && !/^\s*[[{]/.test(text)) return [[name, text]];
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    const line = text.slice(0, Number(/position (\d+)/.exec(messageOf(error))?.[1] ?? text.length)).split('\n').length;
    throw invalid(file, `is not valid JSON, near line ${line}`);
  }
  if (isRecord(data) && data.format === BUNDLE.format) return fromBundle(data, file, given);
  const isFlow = isRecord(data) && Array.isArray(data.steps) && data.steps.some((step) => isRecord(step) && step.op);
  return [[name, writeFlow(isFlow ? readFlow(text, file) : fromRecorder(data, file))]];
}

export function importFlows(call: Call, { path = '', name, overwrite }: Args<'flows'>): Result {
  const store = storeOf(call.session);
  const incoming = flowsIn(readText(call.readablePath(path), path), path, name);
  // All or nothing.
  const flows = incoming.map(([own, text]) => {
    const flow = readFlow(text, incoming.length > 1 ? `${path} (${own})` : path);
    store.checkWrite(checkName(own), text, overwrite);
    return { own, text, flow };
  });
  if (new Set(flows.map(({ own }) => own.toLowerCase())).size < flows.length) {
    throw invalid(path, 'holds two flows whose names differ only in case');
  }
  const lines = flows.map(({ own, text, flow }) => {
    const replaced = store.write(own, text, overwrite);
    const powerful = flow.steps.filter(
      ({ op, args }) => 'code' in args || effectOf(findOperation(op), args) === 'sensitive',
    );
    const uses = [
      ...new Set([...powerful.map(({ op }) => op), ...secretsIn(flow).map((each) => `the secret ${each}`)]),
    ];
    const facts = [plural(flow.steps.length, 'step'), originOf(flow), uses.length && `uses ${uses.join(', ')}`];
    return [store.fileOf(own), ...facts, replaced && `the one that it replaced is at ${replaced}`]
      .filter(Boolean)
      .join(' · ');
  });
  const text = joinLines(`Imported ${plural(flows.length, 'flow')}:`, ...lines);
  return { text, data: { flows: flows.map(({ own }) => own) } };
}

/** The flow and all that it calls. */
function withCalled(store: FlowStore, name: string, names = new Set<string>()): Set<string> {
  if (names.has(name)) return names;
  names.add(name);
  for (const called of store.read(name).steps.flatMap((step) => calledBy(step) ?? [])) {
    withCalled(store, store.nameOf(called), names);
  }
  return names;
}

export function exportFlows(call: Call, { path = '', name: given, overwrite }: Args<'flows'>): Result {
  const store = storeOf(call.session);
  const name = given === undefined ? undefined : store.nameOf(given);
  const isTest = /\.[cm]?[jt]s$/i.test(path);
  const names = name === undefined ? store.names() : isTest ? [name] : [...withCalled(store, name)];
  if (!names.length)
    throw new TabwireError('NOT_FOUND', `There are no flows in ${store.folder}.`, 'flow_save makes one.');
  if (!isTest && !/\.json$/i.test(path)) {
    const next = 'End it in .json for a bundle, or in .spec.ts or .spec.js for a Playwright test.';
    throw new TabwireError('INVALID_ARGUMENT', `The ending of ${path} does not say what to write.`, next);
  }
  const bundle = () => ({ ...BUNDLE, flows: Object.fromEntries(names.map((each) => [each, store.text(each)])) });
  const text = isTest ? toPlaywright(store, names) : `${JSON.stringify(bundle(), null, 2)}\n`;
  const real = call.writablePath(path);
  if (!overwrite && existsSync(real) && readFileSync(real, 'utf8') !== text) {
    const next = 'Choose another path, or add overwrite: true.';
    throw new TabwireError('INVALID_ARGUMENT', `${path} exists already, and was left as it is.`, next);
  }
  writeAtomic(real, text, PROJECT_FILE_MODE);
  const what = isTest ? `as Playwright tests, to run with npx playwright test` : 'as a bundle';
  return { text: `Wrote ${names.join(', ')} to ${real}, ${what}.`, data: { path: real, flows: names } };
}
