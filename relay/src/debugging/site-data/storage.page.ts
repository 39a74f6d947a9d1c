export type Area = 'local' | 'session' | 'indexeddb' | 'cache';

interface Item {
  name: string;
  value: string;
}

const MOST_RECORDS = 200;

const webStorage = (area: Area) => (area === 'session' ? sessionStorage : localStorage);

function outcome<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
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

/** False when the page holds the database open, and its deletion has to wait. */
function deleteDatabase(name: string): Promise<boolean> {
  const request = indexedDB.deleteDatabase(name);
  const blocked = new Promise<boolean>((resolve) => request.addEventListener('blocked', () => resolve(false)));
  return Promise.race([outcome(request).then(() => true), blocked]);
}

export default {
  /** Nothing for a document that may store nothing: a blank or sandboxed one, or a site that the user has blocked. */
  origin(): string | undefined {
    try {
      return localStorage && origin;
    } catch {
      return undefined;
    }
  },

  async list(area: Area, only: string | null): Promise<Item[]> {
    const names = (await namesIn(area)).filter((name) => only === null || name === only);
    return Promise.all(names.map(async (name) => ({ name, value: await readValue(area, name, only !== null) })));
  },

  /** Sets all of the items or none. Returns what went wrong, if anything did. */
  set(area: Area, items: Item[]): string | undefined {
    const storage = webStorage(area);
    const before = items.map(({ name }) => ({ name, value: storage.getItem(name) }));
    try {
      for (const { name, value } of items) storage.setItem(name, value);
      return undefined;
    } catch (error) {
      for (const { name } of before) storage.removeItem(name);
      for (const { name, value } of before) if (value !== null) storage.setItem(name, value);
      return String(error);
    }
  },

  async clear(area: Area, only: string | null): Promise<{ cleared: number; held: string[] }> {
    const names = (await namesIn(area)).filter((name) => only === null || name === only);
    const held: string[] = [];
    for (const name of names) {
      if (area === 'cache') await caches.delete(name);
      else if (area !== 'indexeddb') webStorage(area).removeItem(name);
      else if (!(await deleteDatabase(name))) held.push(name);
    }
    return { cleared: names.length - held.length, held };
  },
};
