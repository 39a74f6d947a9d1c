// Writes docs/reference.md and the flows' JSON Schema from the catalogue. With --check, fails instead if one is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exitCodeOf } from '../relay/src/cli/output.ts';
import { flowJsonSchema } from '../relay/src/flows/files/json-schema.ts';
import { kindOf, shellExample, shellUsage } from '../relay/src/help/usage.ts';
import { describeOperation, type OperationInfo } from '../shared/src/catalogue/describe.ts';
import { OPERATIONS } from '../shared/src/catalogue/index.ts';
import { GROUPS } from '../shared/src/catalogue/operation.ts';
import { ERRORS, type ErrorCode } from '../shared/src/errors.ts';
import { ROOT } from './build/folders.ts';

function table(head: string[], rows: string[][]): string {
  const line = (cells: string[]) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}

function section(operation: OperationInfo): string {
  const { name, summary, details, effect, sensitivePart, page, input, examples = [] } = operation;
  const rows = Object.entries(input.properties ?? {})
    .filter(([key]) => key !== 'saveTo' && !(page && key === 'tab'))
    .map(([key, schema]) => [
      `\`${key}\`${input.required?.includes(key) ? ' (required)' : ''}`,
      `\`${kindOf(schema)}\``,
      schema.description ?? '',
    ]);
  return [
    `### ${name}`,
    [summary, details].filter(Boolean).join(' '),
    `\`tabwire ${shellUsage(operation)}\` · effect: ${effect}${sensitivePart ? ` for ${sensitivePart}` : ''}${page ? ' · takes `tab`' : ''}`,
    rows.length && table(['argument', 'kind', 'meaning'], rows),
    examples.length && ['```sh', ...examples.map((example) => shellExample(operation, example)), '```'].join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

const groups = GROUPS.map((group) => ({
  group,
  members: OPERATIONS.filter((operation) => operation.group === group).map(describeOperation),
}));
const index = groups.map(({ group, members }) => [group, members.map(({ name }) => `[${name}](#${name})`).join(', ')]);
const errors = Object.entries(ERRORS).map(([code, [status, meaning]]) => [
  `\`${code}\``,
  String(status),
  String(exitCodeOf(code as ErrorCode)),
  meaning,
]);

const text = `# Reference

Generated from the catalogue by \`npm run reference\`.

An operation is the MCP tool \`browser_<name>\`, the route \`POST /v1/sessions/{session}/<name>\`, the command
\`tabwire <name>\` and the step \`{"op": "<name>"}\`. On the command line \`maxTokens\` is also \`--max-tokens\`.
Every operation takes \`saveTo\`, a file that gets the reply instead. The effect shown is the strongest that the
operation can have: \`read\` changes nothing on a site, \`write\` may, and \`sensitive\` needs the user's grant.
MCP lists the \`core\` group by default.

${table(['group', 'operations'], index)}

${groups.map(({ group, members }) => [`## Group: ${group}`, ...members.map(section)].join('\n\n')).join('\n\n')}

## Errors

${table(['code', 'HTTP status', 'exit code', 'meaning'], errors)}
`;

const files = { 'reference.md': text, 'flow.schema.json': `${JSON.stringify(flowJsonSchema())}\n` };
for (const [name, content] of Object.entries(files)) {
  const path = join(ROOT, 'docs', name);
  if (!process.argv.includes('--check')) writeFileSync(path, content);
  else if (!existsSync(path) || readFileSync(path, 'utf8') !== content) {
    console.error(`docs/${name} is stale. Run: npm run reference`);
    process.exitCode = 1;
  }
}
