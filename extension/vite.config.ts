import { join } from 'node:path';
import { crx } from '@crxjs/vite-plugin';
import { build, defineConfig, type Plugin } from 'vite';
import manifest from './manifest.ts';

const root = import.meta.dirname;

/** A script that is injected on demand must be one classic file under a fixed name, and not web-accessible. */
function injectedScript(name: string, entry: string): Plugin {
  return {
    name: `tabwire:${name}`,
    async buildStart() {
      const lib = { entry: join(root, entry), formats: ['iife' as const], name: 'tabwire' };
      const built = await build({ root, configFile: false, logLevel: 'warn', build: { write: false, lib } });
      const [chunk] = [built].flat().flatMap((result) => ('output' in result ? result.output : []));
      if (chunk?.type !== 'chunk') this.error(`${entry} gave no script`);
      this.emitFile({ type: 'asset', fileName: name, source: chunk.code });
    },
  };
}

export default defineConfig({
  root,
  plugins: [
    crx({ manifest }),
    injectedScript('picker.js', 'src/picker/picker.ts'),
    injectedScript('component-probe.js', 'src/picker/component-probe.ts'),
  ],
  build: {
    outDir: '../dist/extension',
    emptyOutDir: true,
    modulePreload: false,
    rollupOptions: { input: ['src/hint/index.html', 'src/waker/index.html'].map((page) => join(root, page)) },
  },
});
