// Enforces which folder may import which, and that the thin clients start without the heavy modules.
import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix } from 'node:path';
import { ROOT } from './build/folders.ts';

const MAY_IMPORT: Record<string, string[]> = {
  shared: [],
  extension: ['shared'],
  mcp: ['shared'],
  relay: ['shared', 'mcp'],
};
const RUNS_IN_A_BROWSER = /^(shared|extension)\/|\.page\.ts$/;
const TEST_TOOLS = /^(playwright|puppeteer|vitest|fast-check)/;
const THIN_ENTRIES = ['relay/src/main.ts', 'relay/src/client/typed-client.ts'];
const IMPORT = /^(?:import|export)\s+(type\s)?(?:[^;'"]*?\sfrom\s+)?'([^']+)'|\bimport\(\s*'([^']+)'\s*\)/gm;

interface Import {
  specifier: string;
  /** The path from the root, if the module is one of ours. */
  file?: string;
  /** Whether it is loaded along with the importer. */
  eager: boolean;
}

function importsOf(file: string): Import[] {
  return [...readFileSync(join(ROOT, file), 'utf8').matchAll(IMPORT)].map(([, typeOnly, fixed, dynamic = '']) => {
    const specifier = fixed ?? dynamic;
    const [, workspace, path] = /^@tabwire\/(\w+)\/(.+)/.exec(specifier) ?? [];
    const relative = specifier.startsWith('.') ? posix.join(file, '..', specifier) : undefined;
    return { specifier, file: workspace ? `${workspace}/src/${path}.ts` : relative, eager: !typeOnly && !dynamic };
  });
}

function problemWith(importer: string, { specifier, file }: Import): string | undefined {
  const [folder = ''] = importer.split('/');
  if (file === 'package.json') return undefined;
  const [target = folder] = file?.split('/') ?? [];
  if (target !== folder && !MAY_IMPORT[folder]?.includes(target)) return `${folder}/ may not import ${target}/`;
  if (importer.endsWith('.test.ts')) return undefined;
  if (isBuiltin(specifier) && RUNS_IN_A_BROWSER.test(importer)) return 'this code runs in a browser';
  if (TEST_TOOLS.test(specifier)) return 'that is a test tool';
  const isRuntime = importer.startsWith('shared/src/runtime/');
  return isRuntime && /^zod|\/catalogue\//.test(specifier) ? 'the page runtime does without zod' : undefined;
}

const problems = Object.keys(MAY_IMPORT).flatMap((folder) =>
  readdirSync(join(ROOT, folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => `${folder}/src/${name.replaceAll('\\', '/')}`)
    .flatMap((file) =>
      importsOf(file).flatMap((found) => {
        const problem = problemWith(file, found);
        return problem ? [`${file} imports ${found.specifier}: ${problem}`] : [];
      }),
    ),
);

const thin = new Set(THIN_ENTRIES);
for (const importer of thin) {
  for (const { specifier, file } of importsOf(importer).filter(({ eager }) => eager)) {
    if (file?.endsWith('.ts')) thin.add(file);
    else if (!file && !isBuiltin(specifier) && specifier !== 'tabwire:operations') {
      problems.push(`${importer} imports ${specifier}: every CLI call would load it`);
    }
  }
}

for (const problem of problems) console.error(problem);
process.exitCode = problems.length ? 1 : 0;
