interface Tool {
  name: string;
  description?: string;
  inputSchema?: unknown;
  execute(input: unknown): unknown;
}

type ToolGroup = { tools?: Partial<Tool>[] } | undefined;

let found: Tool[] = [];

function printable(_key: string, value: unknown): unknown {
  if (value instanceof Element) return `<${value.localName}${value.id && ` id="${value.id}"`}>`;
  if (value instanceof Map || value instanceof Set) return [...value];
  return typeof value === 'bigint' || value instanceof Error ? String(value) : value;
}

export default {
  /** Asks the page for its tools. A listener answers with `respondWith`, at once or with a promise. */
  async discover() {
    const answers: (ToolGroup | Promise<ToolGroup>)[] = [];
    const respondWith = (group: ToolGroup | Promise<ToolGroup>) => answers.push(group);
    dispatchEvent(Object.assign(new CustomEvent('devtoolstooldiscovery'), { respondWith }));
    await new Promise((resolve) => setTimeout(resolve));
    found = (await Promise.all(answers))
      .flatMap((group) => group?.tools ?? [])
      .filter((tool): tool is Tool => typeof tool?.name === 'string' && typeof tool.execute === 'function');
    return found.map(({ name, description, inputSchema }) => ({
      name,
      description: String(description ?? ''),
      inputSchema,
    }));
  },

  async execute(name: string, input: unknown): Promise<{ output?: string; error?: string }> {
    try {
      const output = await found.find((tool) => tool.name === name)?.execute(input);
      return { output: typeof output === 'string' ? output : JSON.stringify(output, printable) };
    } catch (error) {
      // The tool's own failure, which the relay tells apart from a fault of ours.
      return { error: String(error) };
    }
  },
};
