// Measures the healing scorer on pairs of elements from old and new versions of sites.
// Usage: node --import tsx scripts/measure-healing.ts --data FOLDER [--sweep] [--misses]
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { relocate, SETTING, type Setting } from '../relay/src/flows/healing/scorer.ts';
import type { Evidence } from '../shared/src/evidence.ts';

interface Scraped {
  tag: string;
  id: string | null;
  name: string | null;
  alt: string | null;
  href: string | null;
  isButton: boolean;
  classList: string[];
  visibleText: string[];
  neighborText: string[] | null;
  xpath: string;
  location: { x: number; y: number; width: number; height: number };
}

/** One file of the folder. `answer` is an index into `candidates`. */
interface Site {
  pairs: { old: Scraped; answer: number }[];
  candidates: Scraped[];
}

const ROLES: Record<string, string> = { a: 'link', input: 'textbox', select: 'combobox', li: 'listitem' };

/** The records have no role or accessible name, so tag and text stand in for them. */
function evidenceOf(scraped: Scraped): Evidence {
  const tag = scraped.tag.toLowerCase();
  const { x, y, width, height } = scraped.location;
  return {
    role: tag === 'input' && scraped.isButton ? 'button' : /^h\d$/.test(tag) ? 'heading' : (ROLES[tag] ?? tag),
    name: scraped.visibleText.join(' ') || scraped.alt || undefined,
    tag,
    id: scraped.id || undefined,
    field: scraped.name || undefined,
    classes: scraped.classList.join(' ') || undefined,
    href: scraped.href || undefined,
    // Loose words, where a live page gives whole texts.
    near: scraped.neighborText?.length ? [scraped.neighborText.join(' ')] : undefined,
    path: scraped.xpath,
    box: [x, y, width, height],
  };
}

function measure(sites: Site[], setting: Setting, onMiss?: (line: string) => void): string {
  const counts = { pairs: 0, right: 0, wrong: 0, refused: 0 };
  for (const site of sites) {
    const candidates = site.candidates.map((each) => ({ evidence: evidenceOf(each) }));
    for (const pair of site.pairs) {
      const [old, answer] = [evidenceOf(pair.old), candidates[pair.answer]];
      const { winner, ranked } = relocate(old, candidates, setting);
      const without = relocate(old, candidates.toSpliced(pair.answer, 1), setting).winner;
      counts.pairs++;
      if (winner) counts[winner.candidate === answer ? 'right' : 'wrong']++;
      if (!without) counts.refused++;
      const own = ranked.find(({ candidate }) => candidate === answer);
      const shown = (scored: typeof own) =>
        `${scored?.candidate.evidence.role} "${scored?.candidate.evidence.name}" ${scored?.score.toFixed(2)}`;
      const what = `${old.role} "${old.name}"`;
      if (winner?.candidate !== answer)
        onMiss?.(`${winner ? 'wrong' : 'refused'}: ${what} is ${shown(own)} ${own?.objection ?? ''}`);
      if (without) onMiss?.(`stand-in: for ${what} took ${shown(without)}`);
    }
  }
  const share = (count: number) => `${count} (${((100 * count) / counts.pairs).toFixed(1)}%)`;
  return `${counts.pairs} pairs: right ${share(counts.right)}, wrong ${share(counts.wrong)}; refused when removed ${share(counts.refused)}`;
}

const { values } = parseArgs({
  options: { data: { type: 'string' }, sweep: { type: 'boolean' }, misses: { type: 'boolean' } },
});
const folder = values.data;
if (!folder) throw new Error('Give --data FOLDER: one JSON file a site, each {pairs: [{old, answer}], candidates}.');
const sites = readdirSync(folder)
  .filter((name) => name.endsWith('.json'))
  .sort()
  .map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')) as Site);
// Every other site, in the order of their names, is for tuning. --misses shows those alone.
const [tuning = [], heldOut = []] = [0, 1].map((side) => sites.filter((_, index) => index % 2 === side));

if (values.misses) console.log(`tuning    ${measure(tuning, SETTING, console.log)}`);
else {
  for (const threshold of values.sweep ? [0.55, 0.6, 0.64, 0.67, 0.7, 0.75] : [SETTING.threshold]) {
    const setting = { ...SETTING, threshold };
    console.log(`threshold ${threshold}, margin ${setting.margin}`);
    console.log(`  tuning    ${measure(tuning, setting)}\n  held out  ${measure(heldOut, setting)}`);
  }
}
