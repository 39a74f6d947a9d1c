// Runs in the page's own world, and in a read-only evaluation under Chrome's check for side effects.
// It therefore changes only what it made itself, and keeps to loops where a page may have replaced a built-in.

/** An object travels as its entries, since Chrome sorts the keys of what it sends to an extension. */
export type Plain = null | boolean | number | string | Plain[] | { entries: [string, Plain][] };

const MAX_DEPTH = 20;

interface Walk {
  /** Roughly how many more characters are wanted. */
  room: number;
  path: object[];
  /** Whether the page's `toJSON` methods may run. */
  callsPage: boolean;
}

function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}… (${text.length - length} more characters)` : text;
}

function describeNode(node: Node): string {
  const text = (node.textContent ?? '').slice(0, 400).replace(/\s+/g, ' ').trim();
  const start = text.length > 80 ? `${text.slice(0, 80)}…` : text;
  if (node.nodeType !== 1) return node.nodeType === 9 ? '#document' : `${node.nodeName} ${start}`;
  const el = node as Element;
  let tag = el.localName;
  for (const name of ['id', 'class', 'name', 'type', 'role', 'href', 'src', 'aria-label', 'data-testid']) {
    const value = el.getAttribute(name);
    if (value) tag += ` ${name}="${value.slice(0, 100)}"`;
  }
  return start ? `<${tag}>${start}</${el.localName}>` : `<${tag}>`;
}

function listOf(items: ArrayLike<unknown>, walk: Walk): Plain {
  const list: Plain[] = [];
  while (list.length < items.length && walk.room > 0) list[list.length] = plain(items[list.length], walk);
  if (list.length < items.length) list[list.length] = `… ${items.length - list.length} more items`;
  return list;
}

/** The fields of a browser's object, such as a rectangle or an address, are getters on its prototype. */
function keysOf(object: object): string[] {
  const above: object | null = Object.getPrototypeOf(object);
  return above ? [...Object.keys(object), ...keysOf(above)] : Object.keys(object);
}

function recordOf(object: object, walk: Walk): Plain {
  const entries: [string, Plain][] = [];
  const [keys, own] = [keysOf(object), Object.keys(object).length];
  let at = 0;
  for (; at < keys.length && walk.room > 0; at++) {
    const key = keys[at] as string;
    walk.room -= key.length;
    try {
      const value = (object as Record<string, unknown>)[key];
      if (typeof value !== 'function' || at < own) entries[entries.length] = [key, plain(value, walk)];
    } catch {
      // One getter that throws does not cost the rest.
      entries[entries.length] = [key, '[unreadable]'];
    }
  }
  if (at < keys.length) entries[entries.length] = ['…', `${keys.length - at} more keys`];
  return { entries };
}

function objectOf(object: object, walk: Walk): Plain {
  const fields = object as Partial<Node & Window & Error & { toJSON(): unknown }>;
  if (fields.window === object) return '[Window]';
  if (typeof fields.nodeType === 'number' && typeof fields.cloneNode === 'function')
    return describeNode(object as Node);
  if (object instanceof Error) return `${object.name}: ${object.message}`;
  if (object instanceof RegExp) return `/${object.source}/${object.flags}`;
  if (object instanceof Date) return Number.isNaN(object.getTime()) ? 'Invalid Date' : object.toISOString();
  if (object instanceof Promise) return '[Promise]';
  if (object instanceof ArrayBuffer) return `[ArrayBuffer of ${object.byteLength} bytes]`;
  if (Symbol.iterator in object) {
    if (typeof fields.length === 'number') return listOf(object as unknown as unknown[], walk);
    // An iterator may never end, so only collections are read.
    if (!('next' in object)) return listOf([...(object as Iterable<unknown>)], walk);
  }
  return walk.callsPage && typeof fields.toJSON === 'function' ? plain(fields.toJSON(), walk) : recordOf(object, walk);
}

function plain(value: unknown, walk: Walk): Plain {
  walk.room -= 2;
  if (typeof value === 'string') {
    const text = shorten(value, Math.max(walk.room, 100));
    walk.room -= text.length;
    return text;
  }
  if (value === null || value === undefined) return null;
  if (typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : `${value}`;
  if (typeof value === 'function') return `[Function ${value.name || '(anonymous)'}]`;
  if (typeof value !== 'object') return typeof value === 'bigint' ? `${value}n` : String(value);
  for (let index = 0; index < walk.path.length; index++) if (walk.path[index] === value) return '[Circular]';
  if (walk.path.length >= MAX_DEPTH) return '[Too deep]';
  const outer = walk.path;
  walk.path = [...outer, value];
  try {
    return objectOf(value, walk);
  } finally {
    walk.path = outer;
  }
}

/** Any value as JSON of about `room` characters at most, saying where it was cut. */
export default function toPlain(value: unknown, room: number, callsPage: boolean): Plain {
  return plain(value, { room, path: [], callsPage });
}
