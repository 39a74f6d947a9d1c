// One file with its images inside and no script, so that it can be mailed or kept as a CI artifact.
import { existsSync, readFileSync } from 'node:fs';
import { duration, type StepReport } from '../replay/report.ts';
import { escapeMarkup as escaped, type TestResult, tally } from './results.ts';

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
body { max-width: 68rem; margin: 2rem auto; padding: 0 1rem }
h1 { margin: 0; font-size: 1.5rem }
details { border: 1px solid #8885; border-radius: 8px; margin: .6rem 0; padding: .5rem 1rem }
summary { cursor: pointer } summary > * { margin-right: .6rem }
table { border-collapse: collapse; width: 100%; margin: .6rem 0 }
th, td { text-align: left; vertical-align: top; padding: .25rem .8rem .25rem 0; border-top: 1px solid #8883 }
td:is(:nth-child(3), :nth-child(4)) { white-space: nowrap }
code, pre { font: 13px/1.5 ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: anywhere }
pre { background: #8882; border-radius: 6px; padding: .6rem .8rem }
figure { display: inline-block; vertical-align: top; margin: 0 1rem 1rem 0; max-width: min(100%, 31rem) }
img { max-width: 100%; border: 1px solid #8885 }
.passed { color: light-dark(#146c2e, #6fd68c) } .failed { color: light-dark(#b3261e, #ff9b93) }
.healed, .blocked { color: light-dark(#875200, #f0bd5c) } .quiet, .skipped, .not { color: light-dark(#5f6368, #aab) }`;

function rows(steps: StepReport[], prefix = ''): string[] {
  return steps.flatMap(({ number, step, status, ms, found = [], steps: inner = [] }) => [
    `<tr><td>${prefix}${number}<td><code>${escaped(step)}</code><td class="${status}">${status}` +
      `<td>${ms === undefined ? '' : duration(ms)}<td>${escaped([...new Set(found)].join(', '))}`,
    ...rows(inner, `${prefix}${number}.`),
  ]);
}

function figure([label, path]: [string, string]): string {
  if (!existsSync(path)) return '';
  const source = `data:image/png;base64,${readFileSync(path).toString('base64')}`;
  return `<figure><figcaption class="quiet">${escaped(label)}</figcaption><img alt="${escaped(label)}" src="${source}"></figure>`;
}

function section({ flow, verdict, ms, origin = '', steps, heals, error, images = {} }: TestResult): string {
  const healLines = heals.map(
    ({ flow: own, step, from, to, written }) =>
      `<p><span class="healed">Healed</span> step ${step} of ${escaped(own)}: <code>${escaped(from)}</code> is now <code>${escaped(to)}</code> (${written ? 'written to the file' : 'not written'})`,
  );
  const cause = error?.message.replace(/\n(Screenshot: |\s*\d+\. ).*/s, '');
  return `<details${verdict !== 'passed' || heals.length ? ' open' : ''}>
<summary><b class="${verdict}">${verdict}</b> <b>${escaped(flow)}</b> <span class="quiet">${duration(ms)}</span> <span class="quiet">${escaped(origin)}</span></summary>
${cause ? `<pre>${escaped(cause)}</pre>` : ''}${healLines.join('\n')}
${steps.length ? `<table><tr><th>#<th>Step<th>Status<th>Time<th>Found\n${rows(steps).join('\n')}</table>` : ''}
${Object.entries(images).map(figure).join('\n')}</details>`;
}

export function htmlReport(results: TestResult[], startedAt: number, ms: number): string {
  const worstFirst = results.toSorted((a, b) => Number(a.verdict === 'passed') - Number(b.verdict === 'passed'));
  return `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>Flows: ${tally(results)}</title><style>${STYLE}</style>
<h1>${tally(results)}</h1><p class="quiet">tabwire test · ${new Date(startedAt).toUTCString()} · ${duration(ms)}</p>
${worstFirst.map(section).join('\n')}
</html>
`;
}
