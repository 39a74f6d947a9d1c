import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import type { Handlers, Result } from '../calls/call.ts';
import { joinLines } from '../calls/render.ts';
import { reportChanges } from '../seeing/changes.ts';
import type { Page } from '../tabs/page.ts';
import { codeCheck, downloadCheck, loadCheck, quietCheck, requestCheck } from './activity-checks.ts';
import { countCheck, elementCheck, presenceCheck, titleCheck, urlCheck } from './page-checks.ts';
import { type Check, pause, poll, sentence } from './polling.ts';

const WAIT_MS = 10_000;
const EXPECT_MS = 5000;
const UNTIL = { load: loadCheck, networkQuiet: quietCheck, download: downloadCheck };

const seconds = (ms: number) => `${Math.round(ms / 100) / 10} s`;
const isCheck = (check: unknown): check is Check => typeof check === 'function';

async function wait(page: Page, args: Args<'wait'>): Promise<Result> {
  const { text, target, url, until, request, code, gone, durationMs = 0, timeoutMs = WAIT_MS } = args;
  const shown = (text ?? target) !== undefined;
  const checks = [
    shown && presenceCheck(page, args),
    url && urlCheck(page, url, gone && !shown),
    until && UNTIL[until](page),
    request && requestCheck(page, request),
    code && codeCheck(page, code),
  ].filter(isCheck);

  if (durationMs) await pause(page, durationMs);
  const { holds, words, waitedMs } = await poll(page, checks, timeoutMs);
  if (!holds) {
    throw new TabwireError(
      'TIMEOUT',
      `After ${seconds(waitedMs)}, ${words}.`,
      'Take a snapshot to see where things stand, or wait again with a longer timeoutMs.',
    );
  }
  const line = checks.length ? sentence(words) : `Waited ${seconds(durationMs)}.`;
  const changes = !page.call.quiet && (await reportChanges(page));
  return { text: joinLines(line, changes), data: { waitedMs: waitedMs + durationMs } };
}

async function expect(page: Page, args: Args<'expect'>): Promise<Result> {
  const { target, within, text, value, count, url, title, timeoutMs = EXPECT_MS } = args;
  const hidden = args.state === 'hidden';
  const state = hidden || args.state === 'visible' ? undefined : args.state;
  const shown = (text ?? target) !== undefined;
  const ofOne = (value ?? state) !== undefined;
  const gone = args.gone && !shown;
  const checks = [
    shown &&
      (text !== undefined || hidden || (!ofOne && count === undefined)) &&
      presenceCheck(page, { ...args, gone: args.gone || hidden }),
    target && ofOne && elementCheck(page, { target, within, value, state }),
    target && count !== undefined && countCheck(page, target, within, count),
    url && urlCheck(page, url, gone),
    title && titleCheck(page, title, gone),
  ].filter(isCheck);

  const { holds, words, waitedMs } = await poll(page, checks, timeoutMs);
  if (holds) return { text: `As expected: ${words}.`, data: { waitedMs } };
  throw new TabwireError(
    'EXPECTATION_FAILED',
    `After ${seconds(waitedMs)}, ${words}.`,
    'Take a snapshot to see the page, or allow it a longer timeoutMs.',
  );
}

export const waitingHandlers: Handlers = { wait, expect };
