import type { Tool } from '@modelcontextprotocol/sdk/types.js';
import type { OperationInfo, Schema } from '@tabwire/shared/catalogue/describe';
import { TabwireError } from '@tabwire/shared/errors';

export const TOOL_PREFIX = 'browser_';

function listed({ advanced: _advanced, properties, items, ...rest }: Schema, full: boolean): Schema {
  const shown = Object.entries(properties ?? {}).filter(([, schema]) => full || !schema.advanced);
  return {
    ...rest,
    ...(items && { items: listed(items, full) }),
    ...(properties && { properties: Object.fromEntries(shown.map(([name, schema]) => [name, listed(schema, full)])) }),
  };
}

function toolFor({ name, summary, effect, input }: OperationInfo, full: boolean): Tool {
  const { properties, required } = listed(input, full);
  return {
    name: TOOL_PREFIX + name,
    description: summary,
    inputSchema: { type: 'object', properties, required },
    annotations: { readOnlyHint: effect === 'read' },
  };
}

/** `choice` is `all`, or groups and operations with commas between. Only `all` lists the advanced arguments. */
export function listTools(operations: OperationInfo[], choice = ''): Tool[] {
  const words = (choice.trim() || 'core')
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  const groups = ['all', ...new Set(operations.map(({ group }) => group))];
  const unknown = words.find((word) => !groups.includes(word) && !operations.some(({ name }) => name === word));
  if (unknown) {
    throw new TabwireError(
      'INVALID_ARGUMENT',
      `There is no group of tools named ${JSON.stringify(unknown)}.`,
      `Choose from ${groups.join(', ')} and the names of operations, with commas between.`,
    );
  }
  const all = words.includes('all');
  return operations
    .filter(({ name, group }) => all || words.includes(group) || words.includes(name))
    .map((operation) => toolFor(operation, all));
}
