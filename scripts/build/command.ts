import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { describeOperation } from '../../shared/src/catalogue/describe.ts';
import { OPERATIONS } from '../../shared/src/catalogue/index.ts';
import { DIST, ROOT } from './folders.ts';
import { writeNotices } from './notices.ts';
import { pageScripts } from './page-scripts.ts';
import { quickStart } from './quick-start.ts';

/** The catalogue as plain data, so that the thin clients start without zod. */
const describedOperations: Plugin = {
  name: 'described-operations',
  setup(bundler) {
    bundler.onResolve({ filter: /^tabwire:operations$/ }, () => ({ path: 'operations', namespace: 'described' }));
    bundler.onLoad({ filter: /./, namespace: 'described' }, () => ({
      contents: `export default JSON.parse(${JSON.stringify(JSON.stringify(OPERATIONS.map(describeOperation)))});`,
    }));
  },
};

function bundle(options: BuildOptions, ...plugins: Plugin[]) {
  return build({
    ...options,
    absWorkingDir: ROOT,
    outdir: DIST,
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    // Names are kept, for the stack traces in the relay's log.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 500,
    // Native speed-ups that ws tries, and does without.
    external: ['bufferutil', 'utf-8-validate'],
    // Bundled CommonJS libraries require Node's own modules.
    banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
    plugins: [pageScripts, describedOperations, quickStart, ...plugins],
  });
}

/** Leaves `cli/cli.ts` to the file that it was built into. */
function commandsIn(file: string): Plugin {
  return {
    name: 'commands',
    setup: (bundler) => bundler.onResolve({ filter: /\/cli\.ts$/ }, () => ({ path: `./${file}`, external: true })),
  };
}

/** Writes `dist/tabwire.js`, `dist/client.js` and their chunks, all in one flat folder. */
export async function buildCommand(): Promise<void> {
  const entryPoints = {
    cli: 'relay/src/cli/cli.ts',
    client: 'relay/src/client/typed-client.ts',
    'lighthouse-worker': 'relay/src/debugging/audits/lighthouse-worker.ts',
  };
  const { outputFiles: chunks, metafile } = await bundle({ entryPoints, splitting: true });
  // The hash makes `tabwire.js` differ between any two builds, which is how a relay sees that it is outdated.
  const cli = `cli.js?${createHash('sha256')
    .update(chunks.map(({ hash }) => hash).join())
    .digest('hex')
    .slice(0, 16)}`;
  const main = await bundle({ entryPoints: { tabwire: 'relay/src/main.ts' } }, commandsIn(cli));
  const outputFiles = [...chunks, ...main.outputFiles];
  mkdirSync(DIST, { recursive: true });
  writeNotices(Object.keys(metafile.inputs));
  // Unchanged files are left alone, since a running relay may be about to load one.
  for (const { path, contents } of outputFiles) {
    if (!existsSync(path) || !readFileSync(path).equals(contents)) writeFileSync(path, contents, { mode: 0o755 });
  }
  const current = new Set(outputFiles.map(({ path }) => path));
  for (const name of readdirSync(DIST)) {
    if (name.endsWith('.js') && !current.has(join(DIST, name))) rmSync(join(DIST, name));
  }
}
