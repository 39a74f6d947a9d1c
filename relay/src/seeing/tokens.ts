// Counts tokens without a vocabulary, which would cost more to load than a call takes. It errs on the high side.
import { clip } from '@tabwire/shared/notation';

const PIECE = /( ?[A-Z]?[a-z]+)|( ?[A-Z]+)|( ?\d+)|( ?[!-/:-@[-`{-~]+)|(\s+)|([\u0080-\u052f]+)|(.)/gsu;

function wordCost(word: string): number {
  // Letters with few vowels are no word of any vocabulary, as in a hash.
  const isWord = word.length < 4 || word.replace(/[^aeiouy]/gi, '').length * 4.5 >= word.length - 1;
  return isWord ? 1 + Math.max(0, word.length - 6) / 5 : word.length / 1.8;
}

export function estimateTokens(text: string): number {
  let tokens = 0;
  for (const [piece, word, capitals, digits, marks, space, alphabet] of text.matchAll(PIECE)) {
    if (word) tokens += wordCost(word);
    else if (capitals) tokens += Math.max(1, piece.length / 2.2);
    else if (digits) tokens += 0.05 + Math.ceil(piece.trim().length / 3) + (piece[0] === ' ' ? 1 : 0);
    else if (marks) tokens += Math.max(1, piece.trim().length / 1.7);
    else if (space) tokens += piece === '\n' ? 0.6 : Math.ceil(piece.length / 12);
    else if (alphabet) tokens += Math.max(1, piece.length / 2);
    else tokens += piece.length > 1 ? 3 : 1.2;
  }
  return Math.ceil(tokens);
}

/** The start of the text that fits, ending in an ellipsis if any was left off. A budget of 0 is no limit. */
export function cutToTokens(text: string, maxTokens: number): string {
  if (maxTokens === 0) return text;
  let kept = clip(text, maxTokens * 12);
  for (let tokens = estimateTokens(kept); tokens > maxTokens && kept.length > 1; tokens = estimateTokens(kept)) {
    kept = clip(text, Math.max(1, Math.floor((kept.length * maxTokens) / tokens) - 1));
  }
  return kept;
}
