import { once } from 'node:events';
import { createServer, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { countTokens } from 'gpt-tokenizer/encoding/o200k_base';
import { describe, expect, onTestFinished, test } from 'vitest';
import { OPERATIONS } from '../../../shared/src/catalogue/index.ts';
import { ROOT, run, textOf, useTabwire } from '../../harness/index.ts';

const CORE = 'navigate snapshot read screenshot click fill press scroll wait tabs dialog evaluate batch hints help';
const CHECKERS = join(ROOT, 'tests', 'node_modules', '@modelcontextprotocol');

const t = useTabwire({ browser: 'launch' });
const toolsOf = async (...args: string[]) => (await (await t.agent({ args })).client.listTools()).tools;
const sessions = async () =>
  (await t.data<{ sessions: { name: string }[] }>('sessions')).sessions.map(({ name }) => name);

function keywordsOf({ properties = {}, items, ...schema }: Record<string, unknown>): string[] {
  const inner = [...Object.values(properties as object), ...(items ? [items] : [])];
  return [
    ...Object.keys(schema),
    ...(Array.isArray(schema.type) ? ['a list of types'] : []),
    ...inner.flatMap(keywordsOf),
  ];
}

describe('the tool list', () => {
  test('is the core by default, in 2,500 tokens at most', async () => {
    const tools = await toolsOf();
    expect(tools.map(({ name }) => name).sort()).toEqual(
      CORE.split(' ')
        .map((name) => `browser_${name}`)
        .sort(),
    );
    expect(countTokens(JSON.stringify(tools))).toBeLessThanOrEqual(2500);
  });

  test('in full, has only the schema keywords that every client takes, and says what only reads', async () => {
    const tools = await toolsOf('--tools', 'all');
    expect(tools).toHaveLength(OPERATIONS.length);
    const keywords = new Set(tools.flatMap(({ inputSchema }) => keywordsOf(inputSchema)));
    expect(['type', 'description', 'enum', 'required', 'additionalProperties']).toEqual(
      expect.arrayContaining([...keywords]),
    );
    const readOnly = Object.fromEntries(tools.map(({ name, annotations }) => [name, annotations?.readOnlyHint]));
    expect(readOnly).toMatchObject({ browser_snapshot: true, browser_click: false, browser_batch: false });
    expect(Object.values(readOnly)).not.toContain(undefined);
  });

  test('takes groups and single operations, and refuses an unknown one', async () => {
    const names = (await toolsOf('--tools', 'user,upload')).map(({ name }) => name);
    expect(names).toEqual(expect.arrayContaining(['browser_ask', 'browser_upload']));
    expect(names).not.toContain('browser_click');
    expect(await t.cli('mcp', '--tools', 'nope')).toMatchObject({ code: 2, stdout: '' });
  });

  test('leaves the rest to help, whose example runs as a batch step', async () => {
    await t.open('<button onmouseover="document.title = \'Hovered\'">Menu</button>');
    const [, example = ''] = /As a batch step: (.+)/.exec(await t.call('help', { query: 'move the mouse' })) ?? [];
    await t.call('batch', { steps: [{ ...JSON.parse(example), target: 'button' }] });
    expect(await t.eval('document.title')).toBe('Hovered');
  });
});

describe('a call', () => {
  test('takes values sent as text and options sent empty, and answers in one text block', async () => {
    await t.open(
      '<input aria-label="Name" value="old"><button ondblclick="document.title = event.shiftKey">Go</button>',
    );
    const click = { target: 'button', count: '2', modifiers: '["Shift"]', button: '', x: null, tab: null };
    expect(await (await t.mainAgent()).result('click', click)).toEqual({
      content: [{ type: 'text', text: expect.any(String) }],
    });
    await t.call('fill', { fields: '[{"target":"label=Name","value":""}]', target: '', value: null, submit: 'false' });
    expect(await t.eval('[document.title, document.querySelector("input").value]')).toEqual(['true', '']);
  });

  test('takes an empty value beside fields as unused', async () => {
    await t.open('<input aria-label="Name">');
    await t.call('fill', { fields: [{ target: 'label=Name', value: 'Ada' }], target: '', value: '' });
    await t.call('fill', { fields: [], target: 'label=Name', value: 'Ada L' });
    expect(await t.eval('document.querySelector("input").value')).toBe('Ada L');
  });

  test.each(['stdio', 'HTTP'])('over %s reports progress, and stops when it is cancelled', async (face) => {
    await t.open('<button onclick="this.textContent++">0</button>');
    const agent = await (face === 'stdio' ? t.mainAgent() : t.httpAgent(`session=${t.session}`));
    const cancel = new AbortController();
    const steps = [
      { op: 'wait', text: 'Ready', timeoutMs: 100_000 },
      { op: 'click', target: 'button' },
    ];
    const options = { signal: cancel.signal, onprogress: () => cancel.abort(new Error('Seen progress')) };
    await expect(agent.result('batch', { steps }, options)).rejects.toThrow('Seen progress');
    // This waits its turn on the tab, which the cancelled call has to give up.
    await agent.call('evaluate', { code: 'document.body.append("Ready")' });
    expect(await agent.call('snapshot')).toContain('button "0"');
  });
});

describe('a connection', () => {
  test('over stdio prints nothing but protocol, and exits when stdin closes', async () => {
    const params = { protocolVersion: '2024-11-05', capabilities: {}, clientInfo: { name: 'raw', version: '1' } };
    const messages = [
      { id: 1, method: 'initialize', params },
      { method: 'notifications/initialized' },
      { id: 2, method: 'tools/call', params: { name: 'browser_help', arguments: { query: 'click' } } },
    ];
    const stdin = `not JSON\n${messages.map((message) => `${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`).join('')}`;
    const { code, stdout } = await t.cliWith({ stdin }, 'mcp');
    expect(code).toBe(0);
    const [initialized, ...others] = stdout
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(initialized).toMatchObject({ id: 1, result: { protocolVersion: '2024-11-05' } });
    for (const other of others) expect(other).toMatchObject({ jsonrpc: '2.0', id: 2 });
  });

  test('ends its own session when it leaves, and leaves a named one to be resumed', async () => {
    const url = t.site.page('<title>Unfinished work</title>');
    for (const agent of [await t.agent({ name: 'brief' }), await t.agent({ session: 'kept' }), await t.httpAgent()]) {
      await agent.call('navigate', { url });
      await agent.close();
    }
    await expect.poll(sessions).toEqual([t.session, 'kept']);
    expect(await (await t.agent({ session: 'kept' })).call('snapshot')).toContain('Unfinished work');
  });
});

describe("the protocol's own checkers", () => {
  /** The suite cannot send a token, so this adds it and passes on all else, Host and Origin included. */
  async function addressWithToken(): Promise<string> {
    const proxy = createServer((incoming, outgoing) => {
      const headers = { ...incoming.headers, authorization: `Bearer ${t.token}` };
      const onward = request(t.relayUrl + incoming.url, { method: incoming.method, headers }, (answer) => {
        outgoing.writeHead(answer.statusCode ?? 502, answer.headers).flushHeaders();
        answer.pipe(outgoing);
      });
      incoming.pipe(onward).on('error', () => outgoing.destroy());
      outgoing.on('close', () => onward.destroy());
    });
    await once(proxy.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => proxy.close().closeAllConnections());
    return `http://127.0.0.1:${(proxy.address() as AddressInfo).port}/mcp`;
  }

  // The suite's other scenarios call tools, prompts and resources of its own sample server.
  test.each([
    'server-initialize',
    'ping',
    'logging-set-level',
    'tools-list',
    'server-sse-multiple-streams',
    'dns-rebinding-protection',
  ])('the conformance scenario %s passes', async (scenario) => {
    const args = ['server', '--url', await addressWithToken(), '--scenario', scenario];
    const ran = await run(process.execPath, [join(CHECKERS, 'conformance/dist/index.js'), ...args], { cwd: t.project });
    expect(ran).toMatchObject({ code: 0, stdout: expect.stringMatching(/Passed: ([1-9]\d*)\/\1, 0 failed/) });
  });

  test("the Inspector's CLI lists tools over HTTP and calls one over stdio", async () => {
    const inspect = async (...args: string[]) => {
      const words = [join(CHECKERS, 'inspector/cli/build/cli.js'), '--cli', ...args];
      const { stdout, ...rest } = await run(process.execPath, words, { cwd: t.project, env: t.env });
      expect(rest).toMatchObject({ code: 0 });
      return JSON.parse(stdout);
    };
    const http = [`${t.relayUrl}/mcp`, '--transport', 'http', '--header', `Authorization: Bearer ${t.token}`];
    expect((await inspect(...http, '--method', 'tools/list')).tools).toHaveLength(CORE.split(' ').length);
    const call = ['--method', 'tools/call', '--tool-name', 'browser_navigate'];
    const url = t.site.page('<h1>Inspected</h1>');
    const result = await inspect(process.execPath, t.command, 'mcp', ...call, '--tool-arg', `url=${url}`);
    expect(textOf(result)).toContain('heading "Inspected"');
  });
});
