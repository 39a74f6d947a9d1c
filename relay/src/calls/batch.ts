import { parseArguments } from '@tabwire/shared/catalogue/arguments';
import { effectOf, findOperation } from '@tabwire/shared/catalogue/index';
import type { Operation } from '@tabwire/shared/catalogue/operation';
import { asTabwireError, TabwireError } from '@tabwire/shared/errors';
import { LIMITS } from '@tabwire/shared/limits';
import { addressOf } from '../policy/origins.ts';
import { reportChanges } from '../seeing/changes.ts';
import { tabLine } from '../tabs/page.ts';
import { namedTab } from '../tabs/ref-tab.ts';
import type { Tab } from '../tabs/tab.ts';
import type { Call, Handlers, Result } from './call.ts';
import { frameReply, joinLines } from './render.ts';

/** These change what there is to see without being writes. */
const MOVING = new Set(['navigate', 'search', 'scroll', 'hover', 'wait', 'dialog']);
/** After these the agent has what it asked to see, and a difference would say it again. */
const SHOWING = new Set(['snapshot', 'read', 'extract']);
/** After these failures another look at the tab would only fail in the same words. */
const UNREADABLE = new Set(['DIALOG_OPEN', 'TAB_CRASHED', 'PAGE_UNRESPONSIVE', 'PAUSED', 'BROWSER_UNAVAILABLE']);

interface Step {
  operation: Operation;
  args: Record<string, unknown>;
}

function parseStep({ op, ...raw }: { op: string }, tab: number | undefined): Step {
  const operation = findOperation(op);
  if (operation.name === 'batch') {
    throw new TabwireError('INVALID_ARGUMENT', 'A batch cannot hold a batch.', 'Put its steps in this one.');
  }
  const args = parseArguments(operation, raw);
  return { operation, args: operation.page && tab !== undefined ? { tab, ...args } : args };
}

/** Names every faulty step at once, so that one more call is enough. */
function parseSteps(raw: { op: string }[], tab: number | undefined): Step[] {
  if (raw.length > LIMITS.batchSteps) {
    throw new TabwireError(
      'LIMIT_EXCEEDED',
      `A batch has at most ${LIMITS.batchSteps} steps, and this one has ${raw.length}. Nothing ran.`,
      'Split it.',
    );
  }
  const faults: { line: string; error: TabwireError }[] = [];
  const steps = raw.flatMap((step, index) => {
    try {
      return parseStep(step, tab);
    } catch (thrown) {
      const error = asTabwireError(thrown);
      faults.push({ line: `Step ${index + 1}: ${error.message}`, error });
      return [];
    }
  });
  const [first] = faults;
  if (!first) return steps;
  const lines = faults.slice(0, 10).map(({ line }) => line);
  throw new TabwireError(first.error.code, joinLines(...lines, 'Nothing ran.'), first.error.next, { steps: [] });
}

async function outcomeIn(call: Call, tab: Tab, changed: boolean): Promise<string> {
  const obstacle = tab.obstacle();
  if (obstacle) return joinLines(tabLine(tab), ...tab.takeNews(), `${obstacle.message} ${obstacle.next}`);
  try {
    return await call.onPage(tab.number, async (page) => {
      const text = changed && !tab.mainFrame.pendingUrl ? await reportChanges(page) : '';
      return (await frameReply(page, { text })).text;
    });
  } catch (error) {
    // The steps have run, and the reply must say so even if the page cannot be read now.
    return `Tab ${tab.number} could not be read afterwards: ${asTabwireError(error).message}`;
  }
}

/** Where each tab that the steps used now stands: `changed` says whether it needs its difference. */
async function outcomes(call: Call, tabs: Map<number, { changed: boolean }>): Promise<string[]> {
  if (call.quiet || call.signal.aborted) return [];
  const used = call.session.tabs.all().filter((tab) => tabs.has(tab.number) && tab.mayRead(addressOf(tab)));
  return Promise.all(used.map((tab) => outcomeIn(call, tab, tabs.get(tab.number)?.changed === true)));
}

function notRun(from: number, total: number): string | false {
  return from <= total && (from === total ? `Step ${from} did not run.` : `Steps ${from} to ${total} did not run.`);
}

async function runSteps(call: Call, steps: Step[]): Promise<Result> {
  const done: (Result & { op: string })[] = [];
  const tabs = new Map<number, { changed: boolean }>();
  const lines = () => done.map(({ op, text }, index) => `${index + 1}. ${text || op}`);
  const summary = () => done.map(({ op, text, data }) => ({ op, text, data }));

  for (const [index, { operation, args }] of steps.entries()) {
    const { name } = operation;
    let before: number | undefined;
    call.progress(`Step ${index + 1} of ${steps.length}: ${name}`);
    try {
      before = namedTab(call.session, args) ?? call.session.tabs.current?.number;
      done.push({ op: name, ...(await call.step(name, args, { quiet: true })) });
    } catch (thrown) {
      const error = asTabwireError(thrown);
      // A step that fills several fields may have failed halfway.
      if (name === 'fill' && before !== undefined) tabs.set(before, { changed: true });
      if (before !== undefined && UNREADABLE.has(error.code)) tabs.delete(before);
      const message = joinLines(
        `Step ${index + 1} of ${steps.length} (${name}) failed: ${error.message}`,
        notRun(index + 2, steps.length),
        done.length > 0 && 'These ran:',
        ...lines(),
        ...(await outcomes(call, tabs)),
      );
      throw new TabwireError(error.code, message, error.next, {
        ...error.data,
        failedStep: index + 1,
        steps: summary(),
      });
    }
    const opened = name === 'tabs' && (args.action === 'open' || args.action === 'select');
    const number =
      opened || ((name === 'navigate' || name === 'search') && !args.tab) ? call.session.tabs.current?.number : before;
    if (number === undefined || !(operation.page || opened || name === 'flow_run')) continue;
    const changes = opened || MOVING.has(name) || effectOf(operation, args) === 'write';
    tabs.set(number, { changed: !SHOWING.has(name) && (changes || tabs.get(number)?.changed === true) });
  }
  return {
    text: joinLines(...lines(), ...(await outcomes(call, tabs))),
    data: { steps: summary() },
    images: done.flatMap(({ images }) => images ?? []),
  };
}

export const batchHandlers: Handlers = {
  async batch(call, args) {
    const steps = parseSteps(args.steps, args.tab);
    const [only] = steps;
    if (!only || steps.length > 1) return runSteps(call, steps);
    // This is how an MCP client calls an operation that is not in its list, so the reply is that operation's own.
    const { text, data, images } = await call.step(only.operation.name, only.args, { quiet: call.quiet });
    return { text, images, data: { steps: [{ op: only.operation.name, text, data }] } };
  },
};
