export type Area = 'local' | 'session' | 'indexeddb' | 'cache';

const MOST_RECORDS = 200;

const webStorage = (area: Area) => (area === 'session' ? sessionStorage : localStorage);

function outcome<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
    request.addEventListener('blocked', () =>
      reject(new Error('The page holds the database open. It is deleted once the page is reloaded or closed')),
    );
  });
}

async function namesIn(area: Area): Promise<string[]> {
  if (area === 'indexeddb') return (await indexedDB.databases()).flatMap(({ name }) => name ?? []);
  if (area === 'cache') return isSecureContext ? caches.keys() : [];
  const storage = webStorage(area);
  return Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '').sort();
}

async function readDatabase(name: string, full: boolean): Promise<string> {
  const database = await outcome(indexedDB.open(name));
  try {
    const stores = [...database.objectStoreNames].map(async (storeName) => {
      const store = database.transaction(storeName).objectStore(storeName);
      const [count, records] = await Promise.all([
        outcome(store.count()),
        full && outcome(store.getAll(null, MOST_RECORDS)),
      ]);
      return [storeName, records ? { count, records } : count];
    });
    return JSON.stringify(Object.fromEntries(await Promise.all(stores)), (_, value) =>
      typeof value === 'bigint' ? String(value) : value,
    );
  } finally {
    database.close();
  }
}

async function readValue(area: Area, name: string, full: boolean): Promise<string> {
  if (area === 'indexeddb') return readDatabase(name, full);
  if (area !== 'cache') return webStorage(area).getItem(name) ?? '';
  const requests = await (await caches.open(name)).keys();
  return full ? requests.map(({ url }) => url).join('\n') : `${requests.length} responses`;
}

export default {
  async list(area: Area, only: string | null): Promise<[string, string][]> {
    const names = (await namesIn(area)).filter((name) => only === null || name === only);
    return Promise.all(
      names.map(async (name): Promise<[string, string]> => [name, await readValue(area, name, only !== null)]),
    );
  },

  set(area: Area, entries: [string, string][]): void {
    for (const [name, value] of entries) webStorage(area).setItem(name, value);
  },

  async clear(area: Area, only: string | null): Promise<number> {
    const names = (await namesIn(area)).filter((name) => only === null || name === only);
    for (const name of names) {
      if (area === 'indexeddb') await outcome(indexedDB.deleteDatabase(name));
      else if (area === 'cache') await caches.delete(name);
      else webStorage(area).removeItem(name);
    }
    return names.length;
  },
};
