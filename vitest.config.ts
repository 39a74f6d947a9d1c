import { defineConfig } from 'vitest/config';
import { pageScriptModule, SCRIPT_SUFFIX } from './scripts/build/page-scripts.ts';

const pageScripts = {
  name: 'page-scripts',
  enforce: 'pre' as const,
  load: (id: string) => (SCRIPT_SUFFIX.test(id) ? pageScriptModule(id.replace(SCRIPT_SUFFIX, '')) : undefined),
};

export const END_TO_END = {
  globalSetup: 'tests/harness/global-setup.ts',
  testTimeout: 120_000,
  hookTimeout: 120_000,
  expect: { poll: { timeout: 30_000 } },
};

export default defineConfig({
  test: {
    maxWorkers: 2,
    projects: [
      {
        plugins: [pageScripts],
        test: { name: 'unit', include: ['{shared,extension,mcp,relay}/src/**/*.test.ts'], testTimeout: 60_000 },
      },
      {
        test: {
          ...END_TO_END,
          name: 'e2e',
          include: ['tests/**/*.test.ts'],
          exclude: ['tests/grid', 'tests/package', '**/node_modules'],
        },
      },
    ],
  },
});
