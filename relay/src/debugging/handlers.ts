import type { Handlers } from '../calls/call.ts';

/** Each module loads on first use: a relay that never debugs does not pay for any of them. */
export const debuggingHandlers: Handlers = {
  console: async (page, args) => (await import('./console/console.ts')).readConsole(page, args),
  network: async (page, args) => (await import('./network/network.ts')).readNetwork(page, args),
  mock: async (call, args) => (await import('./network/mock.ts')).mock(call, args),
  timeline: async (call, args) => (await import('./timeline/timeline.ts')).timeline(call, args),
  logpoint: async (page, args) => (await import('./sources/logpoints.ts')).logpoint(page, args),
  page_tools: async (page, args) => (await import('./page-tools/page-tools.ts')).pageTools(page, args),
  record: async (page, args) => (await import('./recording/record.ts')).record(page, args),
  inspect: async (page, args) => (await import('./inspect/inspect.ts')).inspect(page, args),
  emulate: async (page, args) => (await import('./emulation/emulate.ts')).emulate(page, args),
  cookies: async (page, args) => (await import('./site-data/cookies.ts')).cookies(page, args),
  storage: async (page, args) => (await import('./site-data/storage.ts')).storage(page, args),
  performance: async (page, args) => (await import('./performance/performance.ts')).measurePerformance(page, args),
  audit: async (page, args) =>
    args.action === 'lighthouse'
      ? (await import('./audits/lighthouse.ts')).auditWithLighthouse(page, args)
      : (await import('./audits/accessibility.ts')).auditAccessibility(page, args),
};
