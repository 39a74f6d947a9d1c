// Loaded into the relay by the soak. It prints the memory that is still in use after a full collection.
const SAMPLE_MS = 2000;

if (process.argv.includes('--foreground')) {
  setInterval(() => {
    globalThis.gc();
    const { heapUsed, external, rss } = process.memoryUsage();
    console.error(`memory ${heapUsed + external} ${rss}`);
  }, SAMPLE_MS).unref();
}
