import type { Protocol } from 'devtools-protocol';
import type { Decision, Rule } from '../tabs/interceptor.ts';
import type { Tab } from '../tabs/tab.ts';
import type { Params } from './vetting.ts';

type Paused = Protocol.Fetch.RequestPausedEvent;

function isWanted({ urlPattern = '*', resourceType, requestStage }: Protocol.Fetch.RequestPattern, paused: Paused) {
  const atResponse = paused.responseStatusCode !== undefined || paused.responseErrorReason !== undefined;
  const source = urlPattern.replace(/\\?./gs, (token) => {
    if (token === '*' || token === '?') return `.${token}`;
    return token.slice(-1).replace(/\W/, '\\$&');
  });
  return (
    (requestStage === 'Response') === atResponse &&
    (resourceType ?? paused.resourceType) === paused.resourceType &&
    new RegExp(`^${source}$`, 's').test(paused.request.url)
  );
}

/** A client's Fetch domain, as one more rule of the tab's interceptor, after that of the site policy. */
export class Routing {
  readonly #waiting = new Map<string, (decision?: Decision) => void>();
  readonly #rule: Rule;

  constructor(
    private readonly tab: Tab,
    child: string | undefined,
    announce: (paused: Paused) => void,
  ) {
    this.#rule = {
      patterns: [],
      decide: (paused, from) => {
        if (from !== child || !this.#rule.patterns.some((pattern) => isWanted(pattern, paused))) return undefined;
        announce(paused);
        return new Promise((resolve) => this.#waiting.set(paused.requestId, resolve));
      },
    };
  }

  enable({ patterns = [{}] }: Protocol.Fetch.EnableRequest): Promise<void> {
    this.#rule.patterns = patterns;
    return this.tab.interceptor.add(this.#rule);
  }

  async disable(): Promise<void> {
    for (const resolve of this.#waiting.values()) resolve();
    this.#waiting.clear();
    if (!this.#rule.patterns.length) return;
    this.#rule.patterns = [];
    await this.tab.interceptor.remove(this.#rule);
  }

  /** Takes the client's answer about a paused request. */
  answer(method: string, { requestId, ...rest }: Params): void {
    const resolve = this.#waiting.get(String(requestId));
    if (!resolve) throw new Error('Invalid InterceptionId.');
    const changes = Object.keys(rest).length > 0;
    if (method === 'Fetch.continueResponse' && changes)
      throw new Error('Use Fetch.fulfillRequest to change a response.');
    this.#waiting.delete(String(requestId));
    // Chrome checks the parameters, and the interceptor fails the request if it refuses them.
    if (method === 'Fetch.failRequest') resolve({ fail: rest.errorReason } as Decision);
    else if (method === 'Fetch.fulfillRequest') resolve({ fulfill: rest } as Decision);
    else resolve(changes ? { continue: rest } : undefined);
  }
}
