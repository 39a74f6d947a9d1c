function bigrams(text: string): Set<string> {
  const padded = ` ${text.toLowerCase().replace(/[\s_-]+/g, '')} `;
  const pairs = new Set<string>();
  for (let i = 0; i < padded.length - 1; i++) pairs.add(padded.slice(i, i + 2));
  return pairs;
}

/** How alike two short texts are, from 0 to 1 (Dice's coefficient over letter pairs). */
export function likeness(a: string, b: string): number {
  const [left, right] = [bigrams(a), bigrams(b)];
  let common = 0;
  for (const pair of left) if (right.has(pair)) common++;
  return (2 * common) / (left.size + right.size);
}

/** The word that was probably meant, for "did you mean". */
export function nearestWord(word: string, known: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestScore = 0.34;
  for (const candidate of known) {
    const score = likeness(word, candidate);
    if (score > bestScore) [best, bestScore] = [candidate, score];
  }
  return best;
}
