// Runs in chrome://settings.

interface Engine {
  default: boolean;
  url: string;
}

const MESSAGES = 'chrome://resources/js/cr.js';

/** The default engine's address, with `%s` for the words. */
export default async function defaultEngine(): Promise<string | undefined> {
  const { sendWithPromise } = await import(MESSAGES);
  const lists: Record<string, Engine[]> = await sendWithPromise('getSearchEnginesList');
  return Object.values(lists)
    .flat()
    .find((engine) => engine.default)?.url;
}
