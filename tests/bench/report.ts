import { clip, squash } from '../../shared/src/notation.ts';
import { median, quantile, type Row } from './measuring.ts';

function figure(value: number): string {
  return value.toLocaleString(
    'en',
    value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: value < 10 ? 2 : 3 },
  );
}

function cell(samples: number[] | Error | undefined): string {
  if (!samples) return '';
  if (samples instanceof Error) return 'failed';
  const [low, high] = [0.25, 0.75].map((fraction) => figure(quantile(samples, fraction)));
  return `${figure(median(samples))}${low === high ? '' : ` (${low}–${high})`}`;
}

function verdict({ cells, target }: Row): string {
  const medians = new Map(
    [...cells].flatMap(([name, samples]) => (samples instanceof Error ? [] : [[name, median(samples)]])),
  );
  const own = medians.get('Tabwire');
  medians.delete('Tabwire');
  const value = target && own !== undefined ? target.figure(own, medians) : Number.NaN;
  if (!target || Number.isNaN(value)) return '';
  return `${figure(value)}${target.unit ?? ''}, ${value <= target.limit ? 'met' : '**missed**'}`;
}

/** The rows as a Markdown table, followed by their notes and failures. */
export function markdown(rows: Row[], tools: string[]): string {
  const line = (cells: string[]) => `| ${cells.join(' | ')} |`;
  const head = ['measure', ...tools, 'target: at most', 'result'];
  const body = rows.map((row) => [
    row.measure,
    ...tools.map((tool) => cell(row.cells.get(tool))),
    row.target?.text ?? '',
    verdict(row),
  ]);
  const notes = rows.flatMap(({ measure, note, cells }) => [
    ...(note ? [`- ${measure}: ${note}`] : []),
    ...[...cells].flatMap(([tool, samples]) =>
      samples instanceof Error ? [`- ${measure}: ${tool} failed: ${clip(squash(samples.message), 300)}`] : [],
    ),
  ]);
  return [line(head), line(head.map(() => '---')), ...body.map(line), '', ...notes].join('\n');
}
