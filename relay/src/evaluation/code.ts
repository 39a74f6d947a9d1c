import { messageOf, TabwireError } from '@tabwire/shared/errors';
import type { Program } from 'acorn';

type Parse = typeof import('acorn').parse;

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
  const declaration = `function (element) { {${bodyOf(code, parse)}\n} }`;
  if (!readOnly) return `async ${declaration}`;
  // Where it is no keyword, `await /…/` is a division, and what passed for a pattern could close the function.
  if (isOneFunction(declaration, parse)) return declaration;
  throw new TabwireError('READ_ONLY', 'Read-only code cannot wait.', 'Leave out await, or run it without readOnly.');
}

function isOneFunction(source: string, parse: Parse): boolean {
  try {
    const [only] = parse(`(${source})`, OPTIONS).body;
    const found = only?.type === 'ExpressionStatement' && only.expression;
    return found && found.type === 'FunctionExpression' && found.end === source.length + 1;
  } catch {
    // It was valid only where await is a keyword.
    return false;
  }
}

function bodyOf(code: string, parse: Parse): string {
  const read = (source: string) => parse(source, { ...OPTIONS, allowAwaitOutsideFunction: true });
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
      return `return ${expression}${FUNCTIONS.has(only.expression.type) ? '(element)' : ''}`;
    }
  } catch {
    // Not an expression, so statements.
  }
  if (program) return returningLast(code, program);
  throw new TabwireError('SCRIPT_ERROR', `SyntaxError: ${messageOf(problem)}. Nothing ran.`, 'Correct the code.');
}
