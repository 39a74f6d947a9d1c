import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

/** A script with the npm packages and style sheets that it imports, as tags for a page. */
export async function bundled(source: string, mode: 'production' | 'development' = 'production'): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: source, loader: 'jsx', resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    bundle: true,
    minify: mode === 'production',
    jsxDev: mode === 'development',
    conditions: [mode],
    write: false,
    outdir: 'page',
    jsx: 'automatic',
    loader: { '.ttf': 'dataurl' },
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
  });
  const tags = outputFiles.map(({ path, text }) =>
    path.endsWith('.css') ? `<style>${text}</style>` : `<script>${text}</script>`,
  );
  return tags.reverse().join('');
}
