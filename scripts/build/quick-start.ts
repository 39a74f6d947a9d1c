// Every CLI call and every `tabwire mcp` pays for what the bundle loads, so these leave out what none of them uses.
import type { Plugin } from 'esbuild';

const UNUSED: [path: RegExp, standIn: string][] = [
  // Sixty languages, kept alive by `z.locales`. Zod imports English by itself.
  [/zod[\\/]v4[\\/]locales[\\/]index\.js$/, 'export {};'],
  // Ajv, with which the MCP SDK checks elicitations and output schemas. Tabwire has neither.
  [
    /validation[\\/]ajv-provider\.js$/,
    'export class AjvJsonSchemaValidator { getValidator() { throw new Error("Ajv is not bundled."); } }',
  ],
];

export const quickStart: Plugin = {
  name: 'quick-start',
  setup(bundler) {
    for (const [filter, contents] of UNUSED) bundler.onLoad({ filter }, () => ({ contents }));
    // An ES import of one of Node's modules runs all its lazy getters, and so loads many more.
    bundler.onResolve({ filter: /^node:/ }, ({ path }) => ({ path, namespace: 'builtin' }));
    bundler.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule(${JSON.stringify(path)});`,
    }));
  },
};
