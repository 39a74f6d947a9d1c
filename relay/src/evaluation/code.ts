import { messageOf, TabwireError } from '@tabwire/shared/errors';
import type { Program } from 'acorn';

const OPTIONS = { ecmaVersion: 'latest', allowReturnOutsideFunction: true } as const;
const FUNCTIONS = new Set(['ArrowFunctionExpression', 'FunctionExpression']);

/** Statements give the value of the last one, as they do in the console. */
function returningLast(code: string, { body }: Program): string {
  const last = body.findLast(({ type }) => type !== 'EmptyStatement');
  if (last?.type !== 'ExpressionStatement') return code;
  return `${code.slice(0, last.start)};return (${code.slice(last.start, last.end).replace(/;$/, '')}\n)`;
}

/**
 * The agent's expression, function or statements as one function of `element`. The code is parsed, never run, here.
 * Read-only code is not made async, which Chrome's check for side effects would refuse.
 */
export async function asFunction(code: string, readOnly = false): Promise<string> {
  const { parse } = await import('acorn');
  const read = (source: string) => parse(source, { ...OPTIONS, allowAwaitOutsideFunction: true });
  const wrap = (body: string) => `${readOnly ? '' : 'async '}function (element) { {${body}\n} }`;
  let program: Program | undefined;
  let problem: unknown;
  try {
    program = read(code);
  } catch (error) {
    // An object or a nameless function is valid only as an expression, which is tried next.
    problem = error;
  }
  const expression = `(${code.replace(/[\s;]+$/, '')}\n)`;
  try {
    const [only, ...others] = read(expression).body;
    if (only?.type === 'ExpressionStatement' && others.length === 0) {
      return wrap(`return ${expression}${FUNCTIONS.has(only.expression.type) ? '(element)' : ''}`);
    }
  } catch {
    // Not an expression, so statements.
  }
  if (program) return wrap(returningLast(code, program));
  throw new TabwireError('SCRIPT_ERROR', `SyntaxError: ${messageOf(problem)}. Nothing ran.`, 'Correct the code.');
}
