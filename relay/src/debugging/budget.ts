import { DEFAULT_MAX_TOKENS } from '@tabwire/shared/limits';
import { cutToTokens, estimateTokens } from '../seeing/tokens.ts';

/** Room for the page header and the line that says what was left out. */
const RESERVED_TOKENS = 100;

export function tokenBudget(maxTokens = DEFAULT_MAX_TOKENS): number {
  return maxTokens === 0 ? Number.POSITIVE_INFINITY : Math.max(maxTokens - RESERVED_TOKENS, maxTokens / 2);
}

/** Renders items, most wanted first, until the budget is spent. The first always gets in, cut if need be. */
export async function fit<Item>(
  items: Item[],
  maxTokens: number | undefined,
  render: (item: Item) => string | Promise<string>,
): Promise<Map<Item, string>> {
  let left = tokenBudget(maxTokens);
  const shown = new Map<Item, string>();
  for (const item of items) {
    const text = await render(item);
    const cost = estimateTokens(text) + 1;
    if (cost > left) {
      if (!shown.size) shown.set(item, cutToTokens(text, Math.ceil(left)));
      break;
    }
    shown.set(item, text);
    left -= cost;
  }
  return shown;
}

/** The first lines that fit, and a last one that says how to see the rest. */
export async function fitLines(lines: string[], maxTokens: number | undefined, narrow: string): Promise<string> {
  const shown = await fit([...lines.entries()], maxTokens, ([, line]) => line);
  const rest = lines.length - shown.size;
  return [...shown.values(), ...(rest ? [`… ${rest} more: ${narrow}, or raise maxTokens`] : [])].join('\n');
}

/** Text cut to a number of tokens, with a note when it was. */
export function fitText(text: string, tokens: number): { text: string; note: string } {
  if (estimateTokens(text) <= tokens) return { text, note: '' };
  const kept = cutToTokens(text, Math.max(Math.floor(tokens), 1));
  return { text: kept, note: `\n… ${text.length - kept.length} more characters: raise maxTokens` };
}
