import type { OperationInfo } from '@tabwire/shared/catalogue/describe';
import { likeness } from '@tabwire/shared/nearest';

const FILLER = /^(a|an|the|to|of|in|on|for|and|or|how|why|what|do|i|it|is|can|with|my|from|as|get|this|that|page)$/;

export function operationNamed(operations: OperationInfo[], name: string): OperationInfo | undefined {
  const wanted = name.replace(/^browser_/, '').replaceAll('-', '_');
  return operations.find((operation) => operation.name === wanted);
}

function stems(text: string): string[] {
  const words =
    text
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  return words.filter((word) => !FILLER.test(word)).map((word) => word.replace(/(?<=.{3})(ing|ed|es|e|s)$/, ''));
}

/** How much each of the words has to do with the operation. */
function weights({ name, group, summary, details = '', keywords = '', input }: OperationInfo, wanted: string[]) {
  const inputs = Object.entries(input.properties ?? {}).map(
    ([key, schema]) => `${key} ${schema.description ?? ''} ${schema.enum?.join(' ') ?? ''}`,
  );
  const places: [string[], number][] = [
    [stems(name), 6],
    [stems(keywords), 4],
    [stems(`${summary} ${group}`), 3],
    [stems(`${details} ${inputs.join(' ')}`), 1],
  ];
  const weigh = (word: string) =>
    places.find(([words]) => words.includes(word))?.[1] ?? (likeness(word, name) > 0.55 ? 2 : 0);
  return wanted.map(weigh);
}

/** The operations that the words speak of, best first. */
export function searchOperations(operations: OperationInfo[], query: string): OperationInfo[] {
  const wanted = stems(query);
  // Help's own summary names much of what it is asked for.
  const weighed = operations
    .filter(({ name }) => name !== 'help')
    .map((operation) => ({ operation, of: weights(operation, wanted) }));
  // A word that many operations use says little.
  const rarity = wanted.map((_, at) => 1 / Math.sqrt(1 + weighed.filter(({ of }) => of[at]).length));
  const ranked = weighed
    .map(({ operation, of }) => ({
      operation,
      score: of.reduce((sum, weight, at) => sum + weight * (rarity[at] ?? 0), 0),
    }))
    .sort((a, b) => b.score - a.score);
  return ranked.filter(({ score }) => score > (ranked[0]?.score ?? 0) / 3).map(({ operation }) => operation);
}
