import { execFileSync } from 'node:child_process';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport, type StdioServerParameters } from '@modelcontextprotocol/sdk/client/stdio.js';
import { CallToolResultSchema } from '@modelcontextprotocol/sdk/types.js';

const CALL_LIMIT_MS = 120_000;

export interface FormField {
  role: 'textbox' | 'combobox' | 'checkbox' | 'radio';
  name: string;
  value: string;
}

/** One tool under measurement, driven over MCP in its own best default way. */
export abstract class Driver {
  /** The text of each reply since the list was last emptied. */
  replies: string[] = [];
  #connection?: { client: Client; pid: number | null };

  constructor(
    readonly name: string,
    readonly version: string,
    private readonly server: StdioServerParameters,
  ) {}

  /** Goes to the address, with whatever the tool replies to that. */
  abstract navigate(url: string): Promise<string>;
  /** Goes to the address, and gets the refs of its controls in as few calls as the tool allows. */
  abstract open(url: string): Promise<string>;
  /** `whole` asks for all of the page, text included, from a tool whose default is less. */
  abstract snapshot(whole: boolean): Promise<string>;
  abstract click(ref: string): Promise<string>;
  abstract fill(ref: string, value: string): Promise<string>;
  abstract screenshot(): Promise<string>;
  /** Fills the form, submits it, and resolves to a reply that shows the next page. */
  abstract submit(snapshot: string, fields: FormField[], button: string): Promise<string>;
  protected abstract readonly refPattern: RegExp;

  /** The processes of the tool apart from its MCP server and its browser. */
  protected async daemons(): Promise<number[]> {
    return [];
  }

  /** Starts a server and waits for its answer to `initialize`. */
  async launch(): Promise<{ client: Client; pid: number | null }> {
    const transport = new StdioClientTransport({ ...this.server, stderr: 'ignore' });
    const client = new Client({ name: 'benchmark', version: '1' });
    await client.connect(transport);
    return { client, pid: transport.pid };
  }

  async tools(): Promise<unknown[]> {
    const { tools } = await (await this.#client()).listTools();
    return tools.map(({ name, description, inputSchema }) => ({ name, description, inputSchema }));
  }

  refOf(snapshot: string, role: string, name: string): string {
    const element = `${role} "${name}`;
    const line = snapshot.split('\n').find((each) => each.includes(element)) ?? '';
    // A row holds several refs, each after its element; one peer puts the ref first.
    const ref = (this.refPattern.exec(line.slice(line.indexOf(element))) ?? this.refPattern.exec(line))?.[1];
    if (!ref) throw new Error(`no ref for ${role} "${name}" in its snapshot`);
    return ref;
  }

  /** Resident memory in MB, without the browser. */
  async memory(): Promise<number> {
    const pids = [this.#connection?.pid, ...(await this.daemons())].join();
    const sizes = execFileSync('ps', ['-o', 'rss=', '-p', pids], { encoding: 'utf8' }).trim().split(/\s+/);
    return sizes.reduce((sum, kilobytes) => sum + Number(kilobytes), 0) / 1024;
  }

  get started(): boolean {
    return this.#connection !== undefined;
  }

  async close(): Promise<void> {
    await this.#connection?.client.close();
    this.#connection = undefined;
  }

  /** Adds what the agent must read besides the reply itself. */
  protected expand(text: string): string {
    return text;
  }

  async call(name: string, args: object = {}): Promise<string> {
    const client = await this.#client();
    const answer = await client.callTool({ name, arguments: { ...args } }, undefined, { timeout: CALL_LIMIT_MS });
    const { content, isError } = CallToolResultSchema.parse(answer);
    const text = this.expand(content.flatMap((block) => (block.type === 'text' ? [block.text] : [])).join('\n'));
    if (isError) throw new Error(`${name}: ${text}`);
    if (name.endsWith('screenshot') && !content.some(({ type }) => type === 'image')) throw new Error('no image');
    this.replies.push(text);
    return text;
  }

  async #client(): Promise<Client> {
    this.#connection ??= await this.launch();
    return this.#connection.client;
  }
}
