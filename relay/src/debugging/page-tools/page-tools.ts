import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import { bare, clip, defang, fence, quote } from '@tabwire/shared/notation';
import type { Protocol } from 'devtools-protocol';
import { z } from 'zod';
import { act } from '../../actions/act.ts';
import { CdpError } from '../../browsers/browser.ts';
import type { Result } from '../../calls/call.ts';
import type { Page } from '../../tabs/page.ts';
import { fitLines, fitText, tokenBudget } from '../budget.ts';
import { formatValue } from '../console/values.ts';
import { pageScript } from '../page-script.ts';
import { search } from '../search.ts';
import type discovery from './discovery.page.ts';
import source from './discovery.page.ts?script';

const inPage = pageScript<typeof discovery>(source, 'main');

type Outcome = { output?: string; error?: string };

interface PageTool {
  name: string;
  description: string;
  inputSchema?: unknown;
  run(input: object): Promise<Outcome>;
}

async function invoke(page: Page, { frameId, toolId, name }: Protocol.WebMCP.Tool, input: object): Promise<Outcome> {
  const answers = new Map<string, Protocol.WebMCP.ToolRespondedEvent>();
  const stop = page.tab.onCdp('WebMCP.toolResponded', (answer) => answers.set(answer.invocationId, answer));
  try {
    // Chrome had only names before it gave tools ids.
    const tool = toolId ? { toolId } : { toolName: name };
    const { invocationId } = await page.send('WebMCP.invokeTool', { frameId, input, ...tool });
    await page.until(() => answers.has(invocationId));
    const { status, output, errorText, exception } = answers.get(invocationId) ?? {};
    if (status !== 'Completed') return { error: (exception ? formatValue(exception) : errorText) || status };
    return { output: typeof output === 'string' ? output : JSON.stringify(output) };
  } finally {
    stop();
  }
}

/** Enabling the domain announces the tools that are registered already. */
async function webMcpTools(page: Page): Promise<PageTool[]> {
  const { tab } = page;
  const tools: Protocol.WebMCP.Tool[] = [];
  const stop = tab.onCdp('WebMCP.toolsAdded', (added) => tools.push(...added.tools));
  try {
    await page.send('WebMCP.enable');
  } catch (error) {
    // A Chrome without WebMCP has no page that offers tools by it.
    if (!(error instanceof CdpError)) throw error;
  } finally {
    stop();
  }
  const own = tools.filter(({ frameId }) => frameId === tab.mainFrame.id);
  return own.map((tool) => ({ ...tool, run: (input) => invoke(page, tool, input) }));
}

async function discoveredTools(page: Page): Promise<PageTool[]> {
  const { mainFrame } = page.tab;
  const tools = await inPage(page, mainFrame, 'discover');
  return tools.map((tool) => ({ ...tool, run: (input) => inPage(page, mainFrame, 'execute', tool.name, input) }));
}

const schemaText = ({ inputSchema }: PageTool) => defang(JSON.stringify(inputSchema ?? {}));

/** The rest of the schema is the page's to enforce: its patterns must not run in the relay. */
function checkRequired(tool: PageTool, input: object): void {
  const required = z.object({ required: z.array(z.string()) }).safeParse(tool.inputSchema).data?.required ?? [];
  const lacking = required.filter((name) => !Object.hasOwn(input, name));
  if (!lacking.length) return;
  const message = `input lacks ${lacking.map(bare).join(', ')}.`;
  throw new TabwireError('INVALID_ARGUMENT', message, `${bare(tool.name)} takes ${clip(schemaText(tool), 1000)}`);
}

async function callTool(page: Page, tool: PageTool, { input = {}, maxTokens }: Args<'page_tools'>): Promise<Result> {
  checkRequired(tool, input);
  let output: string | undefined;
  const result = await act(page, async () => {
    page.call.acted(`the call of ${bare(tool.name)}`);
    const outcome = await tool.run(input);
    if (outcome.error !== undefined) {
      const message = `${bare(tool.name)} failed: ${quote(clip(outcome.error, 500))}`;
      throw new TabwireError('SCRIPT_ERROR', message, 'Check its input; console may say more.');
    }
    output = outcome.output;
    const { text, note } = fitText(output ?? '', tokenBudget(maxTokens));
    return `Called ${bare(tool.name)}${output === undefined ? '.' : `:\n${fence(text)}${note}`}`;
  });
  return { ...result, data: { ...result.data, output } };
}

export async function pageTools(page: Page, args: Args<'page_tools'>): Promise<Result> {
  try {
    const tools = (await Promise.all([webMcpTools(page), discoveredTools(page)])).flat();
    if (args.name !== undefined) {
      const tool = tools.find(({ name }) => name === args.name);
      if (tool) return await callTool(page, tool, args);
      const offered = clip(tools.map(({ name }) => bare(name)).join(', '), 500) || 'none';
      throw new TabwireError(
        'NOT_FOUND',
        `The page offers no tool ${JSON.stringify(args.name)}.`,
        `It offers ${offered}.`,
      );
    }
    const found = search(tools, args.query, ({ name, description }) => `${name} ${description}`);
    const lines = found.map(
      (tool) => `${bare(tool.name)} ${quote(clip(tool.description, 300))} takes ${schemaText(tool)}`,
    );
    const none = `The page offers no ${args.query === undefined ? '' : 'matching '}tools.`;
    const data = found.map(({ name, description, inputSchema }) => ({ name, description, inputSchema }));
    return { text: (await fitLines(lines, args.maxTokens, 'narrow with query')) || none, data: { tools: data } };
  } finally {
    page.tab.post('WebMCP.disable');
  }
}
