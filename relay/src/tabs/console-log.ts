import { EventEmitter } from 'node:events';
import { clip, quote } from '@tabwire/shared/notation';
import type { Protocol } from 'devtools-protocol';
import type { FrameTree } from './frames.ts';
import { firstFew } from './news.ts';
import type { Tab } from './tab.ts';

const MAX_ENTRIES = 1000;
const MAX_TEXT = 10_000;
const MAX_TOLD = 20;
const MAX_ARGUMENTS = 20;

export type Level = 'debug' | 'info' | 'warning' | 'error';

export interface ConsoleEntry {
  /** Counts up within the tab. */
  number: number;
  /** Epoch ms, by the relay's clock. */
  at: number;
  level: Level;
  /** `console` for the page's own calls, `exception` for what it did not catch, else the part of Chrome that spoke. */
  source: 'console' | 'exception' | Protocol.Log.LogEntry['source'];
  /** The message in plain words. `args` has the values. */
  text: string;
  args: Protocol.Runtime.RemoteObject[];
  stack?: Protocol.Runtime.StackTrace;
  url?: string;
  /** Zero-based. */
  line?: number;
  column?: number;
  child?: string;
  /** The address of the frame that spoke, and the tab's document at the time. */
  frameUrl: string;
  documentId: string;
}

type Said = Omit<ConsoleEntry, 'number' | 'at' | 'frameUrl' | 'documentId'>;

const LEVELS: Record<string, Level> = {
  error: 'error',
  assert: 'error',
  warning: 'warning',
  debug: 'debug',
  verbose: 'debug',
};

function wordsOf({ type, value, description, preview, subtype }: Protocol.Runtime.RemoteObject): string {
  if (!preview || subtype) return description ?? (type === 'undefined' ? type : String(value));
  return `{${preview.properties.map(({ name, value }) => `${name}: ${value}`).join(', ')}}`;
}

function bounded(object: Protocol.Runtime.RemoteObject): Protocol.Runtime.RemoteObject {
  const { value, description } = object;
  if (typeof value === 'string') return { ...object, value: clip(value, MAX_TEXT) };
  return description ? { ...object, description: clip(description, MAX_TEXT) } : object;
}

/** The latest console messages and uncaught errors of a tab, in all of its frames and workers. */
export class ConsoleLog extends EventEmitter<{ entry: [ConsoleEntry] }> {
  readonly entries: ConsoleEntry[] = [];
  /** How many entries have made way for newer ones. */
  dropped = 0;
  #errors: ConsoleEntry[] = [];
  #told: string[] = [];
  #count = 0;
  #latest = 0;
  /** Chrome repeats its stored messages to each new attachment. Those up to this time have been seen. */
  #seenUntil = 0;

  constructor(
    private readonly tab: Tab,
    private readonly frames: FrameTree,
  ) {
    super();
    this.setMaxListeners(0);
    tab.on('attached', (child) => {
      if (!child) this.#seenUntil = this.#latest;
    });
    tab.onCdp(
      'Runtime.consoleAPICalled',
      ({ type, args: all, stackTrace: stack, timestamp, executionContextId }, child) => {
        if (type === 'endGroup' || type === 'clear') return;
        const args = all.slice(0, MAX_ARGUMENTS).map(bounded);
        const { url, lineNumber: line, columnNumber: column } = stack?.callFrames[0] ?? {};
        const text = args.map(wordsOf).join(' ');
        const level = LEVELS[type] ?? 'info';
        this.#add(
          { level, source: 'console', text, args, stack, url, line, column, child },
          timestamp,
          executionContextId,
        );
      },
    );
    tab.onCdp('Runtime.exceptionThrown', ({ exceptionDetails: details, timestamp }, child) => {
      const { exception, stackTrace: stack, url, lineNumber: line, columnNumber: column } = details;
      const args = exception ? [bounded(exception)] : [];
      const text = [details.text, ...args.map(wordsOf)].join(' ');
      const said: Said = { level: 'error', source: 'exception', text, args, stack, url, line, column, child };
      this.#add(said, timestamp, details.executionContextId);
    });
    tab.onCdp('Log.entryAdded', ({ entry: { level, source, text, stackTrace, url, lineNumber, timestamp } }, child) => {
      // A worker's own session has said the same, with values.
      if (source === 'worker') return;
      const said = { source, text, args: [], stack: stackTrace, url, line: lineNumber, child };
      this.#add({ ...said, level: LEVELS[level] ?? 'info' }, timestamp);
    });
  }

  clear(): void {
    this.entries.length = this.dropped = 0;
  }

  takeNews(mayRead: (url: string) => boolean): string[] {
    const errors = this.#errors.splice(0).filter((entry) => mayRead(entry.frameUrl));
    const { documentId } = this.tab.mainFrame;
    const said = errors.map((entry) => ({ words: entry.text.split(/\n\s+at /)[0] ?? '', from: entry.documentId }));
    const lines = said.map(({ words, from }) => {
      if (from !== documentId) return `Console error on the previous page: ${quote(clip(words, 200))}`;
      // Some pages throw the same at every key.
      const again = this.#told.includes(from + words);
      return again ? `Console error again: ${quote(clip(words, 50))}` : `Console error: ${quote(clip(words, 200))}`;
    });
    this.#told = [...new Set([...this.#told, ...said.map(({ words, from }) => from + words)])].slice(-MAX_TOLD);
    return firstFew(lines, 'console error', 'console');
  }

  #add(said: Said, timestamp: number, contextId?: number): void {
    if (timestamp <= this.#seenUntil) return;
    this.#latest = Math.max(this.#latest, timestamp);
    // The frame's address decides whether the agent may read the entry.
    this.frames.whenKnown(said.child, () => this.#record(said, contextId));
  }

  #record(said: Said, contextId?: number): void {
    const frames = this.tab.frames().filter((frame) => frame.child === said.child);
    const frame = frames.find(({ contexts }) => contextId && contexts.main?.id === contextId) ?? frames[0];
    const entry: ConsoleEntry = {
      ...said,
      text: clip(said.text, MAX_TEXT),
      number: ++this.#count,
      at: Date.now(),
      frameUrl: frame?.url ?? this.tab.children().find(({ id }) => id === said.child)?.url ?? this.tab.url,
      documentId: this.tab.mainFrame.documentId,
    };
    if (this.entries.push(entry) > MAX_ENTRIES) {
      this.entries.shift();
      this.dropped++;
    }
    // A failed request is news once, from the network's log.
    if (entry.level === 'error' && entry.source !== 'network') this.#errors = [...this.#errors.slice(-99), entry];
    this.emit('entry', entry);
  }
}
