import { resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';

export const SCRIPT_SUFFIX = /\?script$/;

/** A module whose default export is source text: one expression, worth the default export of the file at `path`. */
export async function pageScriptModule(path: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [path],
    bundle: true,
    write: false,
    minify: true,
    format: 'iife',
    globalName: 'bundle',
    target: 'chrome125',
    legalComments: 'none',
  });
  return `export default ${JSON.stringify(`(()=>{${outputFiles[0]?.text}return bundle.default})()`)};`;
}

export const pageScripts: Plugin = {
  name: 'page-scripts',
  setup(bundler) {
    bundler.onResolve({ filter: SCRIPT_SUFFIX }, async ({ path, resolveDir, kind }) => {
      const found = await bundler.resolve(path.replace(SCRIPT_SUFFIX, ''), { resolveDir, kind });
      return { path: found.path, errors: found.errors, namespace: 'script' };
    });
    bundler.onLoad({ filter: /./, namespace: 'script' }, async ({ path }) => ({
      contents: await pageScriptModule(resolve(path)),
    }));
  },
};
