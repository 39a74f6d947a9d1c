import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST, ROOT } from './folders.ts';

/** Bundled into the page scripts and the extension, which the command's own inputs do not show. */
const ELSEWHERE = ['relay/node_modules/axe-core', 'relay/node_modules/web-vitals', 'extension/node_modules/preact'];

function notice(folder: string): string {
  const read = (file: string) => readFileSync(join(ROOT, folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json'));
  const files = readdirSync(join(ROOT, folder)).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  return [`${name} ${version} (${license})`, ...files.map(read)].join('\n\n');
}

/** Writes the licences of the libraries that are bundled. `inputs` are the bundle's files, from the root. */
export function writeNotices(inputs: string[]): void {
  const folders = inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const notices = new Set([...new Set([...folders, ...ELSEWHERE])].map(notice).sort());
  writeFileSync(join(DIST, 'THIRD-PARTY-LICENSES.txt'), `${[...notices].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`);
}
