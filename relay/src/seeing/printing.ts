import { type Line, PLACEHOLDER } from '@tabwire/shared/runtime/lines';
import type { Page } from '../tabs/page.ts';
import { withRefs } from '../targets/naming.ts';
import type { Entry } from './entries.ts';
import type { Cost } from './selection.ts';
import { estimateTokens } from './tokens.ts';

/** What a line will cost once it has its refs. */
export function costIn(page: Page): Cost {
  const ref = `e${'0'.repeat(page.call.session.refs.width)}`;
  return (line: Line) => estimateTokens(line.text.replace(PLACEHOLDER, ref)) + (line.depth ? 1 : 0.3);
}

/** The entries at these positions, indented, with a mark wherever some lie between them. */
export function print(page: Page, entries: Entry[], positions = entries.map((_, index) => index)): string[] {
  const open: number[] = [];
  return positions.flatMap((position, index) => {
    const { source, depth, text } = entries[position] as Entry;
    while ((open.at(-1) ?? -1) >= depth) open.pop();
    const line = ' '.repeat(open.length) + withRefs(page, source, text);
    open.push(depth);
    return position > (positions[index - 1] ?? position) + 1 ? ['…', line] : line;
  });
}
