import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { effectOf } from '@tabwire/shared/catalogue/index';
import { messageOf } from '@tabwire/shared/errors';
import { bare, clip, quote, squash } from '@tabwire/shared/notation';
import type { Reply } from '@tabwire/shared/reply';
import type { Call } from '../../calls/call.ts';
import type { Relay } from '../../relay.ts';
import type { Session } from '../../sessions/session.ts';
import { hasFailed, type RequestRecord } from '../../tabs/network-log.ts';
import type { Tab } from '../../tabs/tab.ts';
import { textOf } from '../console/messages.ts';
import { requestWords } from '../network/request-lines.ts';
import { mockedIn } from '../network/wire.ts';
import { perTab } from '../per-tab.ts';
import { type TimelineEvent, TimelineStore } from './store.ts';

const FLUSH_MS = 500;
/** What begins this soon after an action, or after the answer to one of its requests, is put down to it. */
const AFTERMATH_MS = 1000;
/** These change no site, but a page reacts to them. */
const STIRRING = new Set(['navigate', 'scroll', 'hover', 'emulate']);
const CONVERSATION = new Set(['Fetch', 'XHR', 'EventSource']);
/** In a sentence such as `Clicked button "Pay" [e3]`, which news and differences may come before. */
const ELEMENT = /^[A-Z][a-z -]+ ([a-z]+ "(?:[^"\\\n]|\\.)*") \[e\d+\]/m;

type Happening = Pick<TimelineEvent, 'kind' | 'text' | 'failed' | 'entry' | 'id' | 'cause'> & { at?: number };

interface Cause {
  id: string;
  startedAt: number;
  /** The agent's call, while it runs. */
  call?: Call;
  endedAt: number;
  answeredAt: number;
}

const latestOf = perTab((): { cause?: Cause } => ({}));

/** When the last action in the tab began, the agent's or the user's. */
export function lastActionOn(tab: Tab): number {
  return latestOf(tab).cause?.startedAt ?? 0;
}

function beginCause(tab: Tab, call?: Call): Cause {
  const cause = { id: randomBytes(5).toString('hex'), startedAt: Date.now(), call, endedAt: Date.now(), answeredAt: 0 };
  latestOf(tab).cause = cause;
  return cause;
}

/** An answer explains an error or a navigation but not the next request, or a poll would be one action's for ever. */
function causeNow(tab: Tab, orAnswer: boolean): Cause | undefined {
  const { cause } = latestOf(tab);
  const last = Math.max(cause?.endedAt ?? 0, orAnswer ? (cause?.answeredAt ?? 0) : 0);
  return cause?.call || Date.now() - last < AFTERMATH_MS ? cause : undefined;
}

/** What was done to what. Values and typed text stay out, since this is stored. */
function actionWords({ operation, args }: Call, reply: Reply): string {
  const named = reply.ok && args.target !== undefined && ELEMENT.exec(reply.text)?.[1];
  const flags = ['back', 'forward', 'reload', 'submit'].filter((flag) => args[flag] === true);
  const fields = Array.isArray(args.fields) && `${args.fields.length} fields`;
  const what =
    named ||
    (args.target ?? args.url ?? args.device ?? args.name ?? (String(args.key).length > 1 ? args.key : undefined));
  const words = [operation.name, args.action, what, fields, ...flags, !reply.ok && `failed with ${reply.error.code}`];
  return squash(words.filter(Boolean).join(' '));
}

/** Writes down what happens in every tab of every session, a few lines at a time. */
export class Recorder {
  readonly #store: TimelineStore;
  #pending: TimelineEvent[] = [];
  #timer?: NodeJS.Timeout;

  constructor(private readonly relay: Relay) {
    this.#store = new TimelineStore(join(relay.settings.home, 'timeline'));
  }

  read(): TimelineEvent[] {
    this.flush();
    return this.#store.read();
  }

  flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    try {
      if (this.#pending.length) this.#store.append(this.#pending.splice(0));
    } catch (error) {
      // A full disk must not fail the work that is being recorded.
      console.error(`The timeline could not be written: ${messageOf(error)}`);
    }
  }

  watch(session: Session, tab: Tab): void {
    const causes = new WeakMap<RequestRecord, Cause | undefined>();
    const note = (url: string, happening: Happening) => this.#note(session, tab, url, happening);
    const noteRequest = (record: RequestRecord) => {
      const failed = hasFailed(record) && !record.url.endsWith('/favicon.ico');
      if (!failed && !CONVERSATION.has(record.type)) return;
      const cause = causes.get(record);
      if (cause) cause.answeredAt = Date.now();
      const text = `${requestWords(record, tab.url)}${mockedIn(tab).has(record.id) ? ' (mocked)' : ''}`;
      note(record.documentUrl, { kind: 'request', text, failed, entry: record.number, cause: cause?.id });
    };
    tab.network.on('started', (record) => causes.set(record, causeNow(tab, false)));
    // The page reacts to an answer before Chrome says that the request has ended, if it ever does.
    tab.network.on('responded', noteRequest);
    tab.network.on('ended', (record) => record.response || noteRequest(record));
    tab.console.on('entry', (entry) => {
      if (entry.level !== 'error' || entry.source === 'network') return;
      const text = quote(clip(textOf(entry), 200));
      note(entry.frameUrl, { kind: 'error', text, failed: true, entry: entry.number, cause: causeNow(tab, true)?.id });
    });
    let shown = tab.url;
    const noteAddress = () => {
      if (tab.url === shown || tab.url === 'about:blank') return;
      shown = tab.url;
      if (URL.parse(String(latestOf(tab).cause?.call?.args.url))?.href === shown) return;
      note(shown, { kind: 'navigation', text: `went to ${bare(clip(shown, 200))}`, cause: causeNow(tab, true)?.id });
    };
    tab.on('document', noteAddress);
    tab.onCdp('Page.navigatedWithinDocument', noteAddress);
  }

  /** Input that arrives during one of the agent's actions is the agent's own. */
  userDid(session: Session, tab: Tab, url: string, text: string): void {
    if (!latestOf(tab).cause?.call) this.#note(session, tab, url, { kind: 'user', text, id: beginCause(tab).id });
  }

  begin(call: Call, tab: Tab): void {
    const stirs = STIRRING.has(call.operation.name) || effectOf(call.operation, call.args) === 'write';
    // A step of a running action, such as the reload of a trace, is part of it.
    if (stirs && !latestOf(tab).cause?.call) beginCause(tab, call);
  }

  finish(call: Call, reply: Reply): void {
    const { tab, session } = call;
    const cause = tab && latestOf(tab).cause;
    if (!tab || cause?.call !== call) return;
    Object.assign(cause, { call: undefined, endedAt: Date.now() });
    const text = actionWords(call, reply);
    this.#note(session, tab, tab.url, { kind: 'action', text, failed: !reply.ok, id: cause.id, at: cause.startedAt });
  }

  #note(session: Session, tab: Tab, url: string, { at = Date.now(), text, failed, ...rest }: Happening): void {
    const { policy } = this.relay;
    if (!policy.mayRead(session, url)) return;
    this.#pending.push({
      ...{ at, session: session.name, tab: tab.number, origin: URL.parse(url)?.origin ?? '', ...rest },
      text: clip(policy.scrub(text), 400),
      failed: failed || undefined,
    });
    this.#timer ??= setTimeout(() => this.flush(), FLUSH_MS).unref();
  }
}

const recorders = new WeakMap<Relay, Recorder>();

export function recorderOf(relay: Relay): Recorder {
  const recorder = recorders.get(relay) ?? new Recorder(relay);
  recorders.set(relay, recorder);
  return recorder;
}
