import type { OperationInfo } from '@tabwire/shared/catalogue/describe';
import { operationNamed, searchOperations } from './search.ts';
import { TOPIC_LIST, topicNamed } from './topics.ts';
import { flagName, kindOf, shellExample, shellUsage } from './usage.ts';

/** Who reads it: someone at a shell, or an agent that writes JSON. */
type Reader = 'shell' | 'agent';

const MAX_RESULTS = 6;
const AS_A_STEP = 'One that is not in your tool list runs as a batch step: {"steps":[{"op":"NAME", …arguments}]}.';

export function columns(rows: string[][]): string {
  const width = Math.min(36, Math.max(...rows.map(([left = '']) => left.length)));
  return rows.map(([left = '', right = '']) => `  ${left.padEnd(width)}  ${right}`.trimEnd()).join('\n');
}

function briefly(operations: OperationInfo[], reader: Reader): string {
  const gist = ({ summary }: OperationInfo) => summary.replace(/\.( [A-Z].*)?$/, '');
  if (reader === 'shell') return columns(operations.map((operation) => [shellUsage(operation), gist(operation)]));
  return operations.map((operation) => `${operation.name}: ${gist(operation)}`).join('\n');
}

export function listOperations(operations: OperationInfo[], reader: Reader): string {
  const groups = [...new Set(operations.map(({ group }) => group))];
  const sections = groups.map((group) => {
    const members = operations.filter((operation) => operation.group === group);
    if (reader === 'shell') return `Operations, ${group}:\n${briefly(members, reader)}`;
    // An agent has the core ones in its tool list already.
    return `[${group}]\n${group === 'core' ? members.map(({ name }) => name).join(', ') : briefly(members, reader)}`;
  });
  return [...sections, TOPIC_LIST].join(reader === 'shell' ? '\n\n' : '\n');
}

function page(operation: OperationInfo, reader: Reader): string {
  const { name, summary, details, effect, sensitivePart = 'it', input, examples = [] } = operation;
  const about = [summary, details, effect === 'sensitive' && `Sensitive: the user must grant ${sensitivePart}.`].filter(
    Boolean,
  );
  const inputs = Object.entries(input.properties ?? {});
  if (reader === 'shell') {
    const rows = inputs.map(([key, schema]) => [
      schema.type === 'boolean' ? flagName(key) : `${flagName(key)} <${kindOf(schema)}>`,
      [input.required?.includes(key) && 'Required.', schema.description].filter(Boolean).join(' '),
    ]);
    const shown = examples.map((example) => `  ${shellExample(operation, example)}`).join('\n');
    const parts = [`Usage: tabwire ${shellUsage(operation)} [--flags]`, about.join('\n'), columns(rows), shown];
    return parts.filter(Boolean).join('\n\n');
  }
  const lines = inputs.map(([key, schema]) => {
    const kind = `${kindOf(schema)}${input.required?.includes(key) ? ', required' : ''}`;
    return `  ${key} (${kind}) ${schema.description ?? ''}`.trimEnd();
  });
  const steps = examples.map((example) => `As a batch step: ${JSON.stringify({ op: name, ...example })}`);
  return [`${name}: ${about.join(' ')}`, ...lines, ...steps].join('\n');
}

/** With no query, every operation; with the name of one or of a topic, its page; with words, the best match's page and the runners-up. */
export function answerHelp(operations: OperationInfo[], words: string, reader: Reader) {
  const query = words.trim();
  const named = operationNamed(operations, query.toLowerCase());
  const topic = !named && topicNamed(query.toLowerCase());
  if (topic) return { text: topic, data: { operations: [] } };
  const found = named ? [named] : searchOperations(operations, query).slice(0, MAX_RESULTS);
  const [best, ...others] = found;
  if (!best) {
    const lines = [
      query && `No operation matches ${JSON.stringify(query)}. These are all of them.`,
      listOperations(operations, reader),
      reader === 'agent' && `help with a name gives its arguments. ${AS_A_STEP}`,
    ];
    const all = operations.map(({ name, group, summary }) => ({ name, group, summary }));
    return { text: lines.filter(Boolean).join('\n'), data: { operations: all } };
  }
  const also = others.length ? `\n\nSee also:\n${briefly(others, reader)}` : '';
  return { text: page(best, reader) + also, data: { operations: found } };
}
