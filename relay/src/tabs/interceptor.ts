import type { Protocol } from 'devtools-protocol';
import type { Tab } from './tab.ts';

type Paused = Protocol.Fetch.RequestPausedEvent;

/** What becomes of a paused request. */
export type Decision =
  | { fulfill: Omit<Protocol.Fetch.FulfillRequestRequest, 'requestId'> }
  | { fail: Protocol.Network.ErrorReason }
  | { continue: Omit<Protocol.Fetch.ContinueRequestRequest, 'requestId'> };

export interface Rule {
  /** Chrome pauses what any rule's patterns match, so `decide` also sees requests that only other rules asked for. */
  patterns: Protocol.Fetch.RequestPattern[];
  /** Asked before the others, as a rule that forbids must be. */
  first?: boolean;
  /** A request for which Chrome would ask the user to sign in gets the server's refusal instead. */
  declinesSignIn?(url: string): boolean;
  /** Undefined leaves the request to the next rule. */
  decide(paused: Paused, child?: string): Decision | undefined | Promise<Decision | undefined>;
}

/** The one user of the Fetch domain, which has a single set of patterns for each session. It is off without rules. */
export class Interceptor {
  #rules: Rule[] = [];

  constructor(private readonly tab: Tab) {
    tab.on('attached', (child) => {
      if (this.#rules.length > 0) tab.post('Fetch.enable', this.#wanted(), child);
    });
    tab.onCdp('Fetch.requestPaused', (paused, child) => void this.#answer(paused, child));
    tab.onCdp('Fetch.authRequired', ({ requestId, request, authChallenge }, child) => {
      const declined =
        authChallenge.source !== 'Proxy' && this.#rules.some((rule) => rule.declinesSignIn?.(request.url));
      const authChallengeResponse = { response: declined ? 'CancelAuth' : 'Default' } as const;
      tab.post('Fetch.continueWithAuth', { requestId, authChallengeResponse }, child);
    });
  }

  /** Resolves once the rule is in force. Adding it again takes up a change to its patterns. */
  add(rule: Rule): Promise<void> {
    if (!this.#rules.includes(rule)) this.#rules = rule.first ? [rule, ...this.#rules] : [...this.#rules, rule];
    return this.#apply();
  }

  remove(rule: Rule): Promise<void> {
    this.#rules = this.#rules.filter((other) => other !== rule);
    return this.#apply();
  }

  #wanted() {
    const patterns = this.#rules.flatMap((rule) => rule.patterns);
    return { patterns, handleAuthRequests: this.#rules.some((rule) => rule.declinesSignIn) };
  }

  async #apply(): Promise<void> {
    const { tab } = this;
    if (!tab.attached) return;
    const wanted = this.#wanted();
    const apply = (child?: string) =>
      wanted.patterns.length > 0
        ? tab.send('Fetch.enable', wanted, child)
        : tab.send('Fetch.disable', undefined, child);
    // A worker has no Fetch domain, and a frame may go at any moment.
    await Promise.all([apply(), Promise.allSettled(tab.children().map(({ id }) => apply(id)))]);
  }

  /** Answering for a document that may not be read, or for what it loads, would run code on its site. */
  #isForeign({ request, resourceType, frameId }: Paused): boolean {
    const frame = this.tab.frame(frameId);
    const urls = resourceType === 'Document' ? [request.url] : [];
    for (let at = resourceType === 'Document' ? frame?.parent : frame; at; at = at.parent) urls.push(at.url);
    return !urls.every(this.tab.mayRead);
  }

  async #decide(paused: Paused, child?: string): Promise<Decision> {
    const atResponse = paused.responseStatusCode !== undefined || paused.responseErrorReason !== undefined;
    for (const rule of this.#rules) {
      if (!rule.patterns.some(({ requestStage }) => (requestStage === 'Response') === atResponse)) continue;
      if (!rule.first && this.#isForeign(paused)) break;
      const decision = await rule.decide(paused, child);
      if (decision && 'fulfill' in decision) this.tab.emit('rewritten', paused);
      if (decision) return decision;
    }
    return { continue: {} };
  }

  async #answer(paused: Paused, child?: string): Promise<void> {
    const { requestId } = paused;
    try {
      const decision = await this.#decide(paused, child);
      if ('fail' in decision) this.tab.post('Fetch.failRequest', { requestId, errorReason: decision.fail }, child);
      else if ('fulfill' in decision)
        await this.tab.send('Fetch.fulfillRequest', { requestId, ...decision.fulfill }, child);
      else await this.tab.send('Fetch.continueRequest', { requestId, ...decision.continue }, child);
    } catch {
      // A rule that broke must neither let the request through nor leave it paused for ever.
      this.tab.post('Fetch.failRequest', { requestId, errorReason: 'Failed' }, child);
    }
  }
}
