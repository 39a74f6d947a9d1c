// Runs in the page's own world, and only for the length of an action: it follows the timers, frames and requests
// that the input set off, apart from those that were already going on. It defines no global.
import { CAUSE_QUERY } from '@tabwire/shared/runtime/cause-query';

const MAX_TIMER_MS = 1000;
const MAX_CHAIN_MS = 1500;
/** A chain that has stopped changing the page is a poll or a game loop, not a result on its way. */
const MAX_IDLE_STEPS = 4;
const SOCKET_PATIENCE_MS = 500;
const AFTER_SCROLL_MS = 30;
const LIFETIME_MS = 120_000;
const READING = 'the reading of a file';
const RENDERING = 'rendering';
const INPUT =
  'pointerdown mousedown pointerup mouseup click auxclick dblclick contextmenu keydown keyup beforeinput input change submit drop dragend paste wheel hashchange'.split(
    ' ',
  );

/** A line of callbacks, each set off by the one before. */
interface Chain {
  spentMs: number;
  idle: number;
}

export interface Quiet {
  waited: boolean;
  /** What was still going on at the cap. */
  pending: string[];
  /** The addresses that the page requested for reasons of its own. */
  ambient: string[];
}

/** Hooks that fail would break the page's own timers, so a page that has broken what they need gets none. */
function builtInsWork(): boolean {
  try {
    const list: number[] = [];
    list.push(Reflect.apply(() => 1, null, []));
    const sets = [new Map(), new WeakMap()];
    return new Set(list).has(1) && Reflect.set({}, 'a', 1) && sets.every((map) => map.set(list, 1).get(list) === 1);
  } catch {
    // Only the requests that the browser sees are then waited for.
    return false;
  }
}

type Anything = (this: never, ...args: never[]) => unknown;

function createCauses() {
  let pending: Map<unknown, string>;
  const undo: (() => void)[] = [];
  let ambient: string[] = [];
  let marked: Chain | undefined;
  let held: Chain | undefined;
  let assumed: Chain | undefined;
  let wake: (() => void) | undefined;
  let stopping: AbortController | undefined;
  let later = setTimeout;

  const nextTask = (run: () => void) => {
    if (typeof scheduler?.postTask === 'function') void scheduler.postTask(run, { priority: 'user-blocking' });
    else later(run);
  };
  // Moves share their task with the frame's other callbacks, so they count only while being dispatched.
  const isMoving = () => window.event?.isTrusted && /^(mouse|pointer|drag)/.test(window.event.type);
  const isPortMessage = () => window.event?.type === 'message' && window.event.target instanceof MessagePort;
  const cause = (): Chain | undefined =>
    marked ?? assumed ?? (isPortMessage() ? held : isMoving() ? { spentMs: 0, idle: 0 } : undefined);
  const mark = (chain: Chain) => {
    if (!marked) nextTask(() => (marked = undefined));
    marked = chain;
    // A framework posts no message for work that one already on its way will do.
    held ??= chain;
  };
  const follow = (costMs: number): Chain | undefined => {
    const chain = cause();
    if (!chain || costMs > MAX_TIMER_MS || chain.spentMs + costMs > MAX_CHAIN_MS || chain.idle >= MAX_IDLE_STEPS)
      return undefined;
    // The page may yet change later in this task, which is why the count of idle steps is read on demand.
    let idle: number | undefined;
    return {
      spentMs: chain.spentMs + Math.max(costMs, 10),
      get idle() {
        return idle ?? chain.idle + 1;
      },
      set idle(steps) {
        idle = steps;
      },
    };
  };
  const end = (key: unknown) => pending.delete(key) && !pending.size && later(() => wake?.());

  function patch<Owner extends object, Name extends keyof Owner>(
    owner: Owner,
    name: Name,
    wrap: (native: Owner[Name]) => Anything,
  ): void {
    const native = owner[name];
    if (typeof native !== 'function') return;
    const wrapped = wrap(native) as Owner[Name];
    if (!Reflect.set(owner, name, wrapped)) return;
    undo.push(() => owner[name] === wrapped && Reflect.set(owner, name, native));
  }

  function patchTimers(): void {
    for (const name of ['setTimeout', 'setInterval'] as const) {
      patch(window, name, (native) => (handler: TimerHandler, ms?: number, ...rest: unknown[]) => {
        let chain = typeof handler === 'function' && stopping && follow(Number(ms) || 0);
        if (!chain) return native(handler, ms, ...rest);
        const tick = function (this: unknown, ...args: unknown[]) {
          if (chain) mark(chain);
          chain = chain && name === 'setInterval' && Number(ms) <= 100 && follow(Number(ms) || 0);
          if (!chain) end(id);
          return Reflect.apply(handler as Anything, this, args);
        };
        const id = native(tick, ms, ...rest);
        pending.set(id, 'a timer');
        return id;
      });
    }
    for (const name of ['clearTimeout', 'clearInterval'] as const) {
      patch(window, name, (native) => (id?: number) => {
        end(id);
        native(id);
      });
    }
    patch(window, 'requestAnimationFrame', (native) => (callback: FrameRequestCallback) => {
      const chain = stopping && follow(16);
      if (!chain) return native(callback);
      const id = native((time) => {
        mark(chain);
        end(`frame ${id}`);
        callback(time);
      });
      pending.set(`frame ${id}`, 'an animation');
      // A frame that is out of view gets no callbacks.
      later(() => end(`frame ${id}`), 200);
      return id;
    });
    // Frameworks post a message to themselves to render in a later task. Ours, posted after theirs, tells that it has run.
    patch(
      MessagePort.prototype,
      'postMessage',
      (native) =>
        function (this: MessagePort, ...args: unknown[]) {
          Reflect.apply(native, this, args);
          const chain = stopping && follow(0);
          held = chain;
          if (!chain) return;
          // A render that is cut into slices changes nothing until its last one.
          chain.idle = 0;
          const { port1, port2 } = new MessageChannel();
          pending.set(port1, RENDERING);
          port1.onmessage = () => {
            port1.close();
            end(port1);
          };
          Reflect.apply(native, port2, [0]);
        },
    );
  }

  function trackEvents(work: EventTarget, chain: Chain, what: string, progress: string): void {
    pending.set(work, what);
    const options = { capture: true, signal: stopping?.signal };
    for (const type of [progress, 'loadend']) work.addEventListener(type, () => mark(chain), options);
    work.addEventListener('loadend', () => end(work), options);
  }

  function track<T>(promise: Promise<T>, chain: Chain, what: string): Promise<T> {
    pending.set(promise, what);
    return promise.finally(() => {
      mark(chain);
      end(promise);
    });
  }

  /** A page often reads a file, or an answer's body, before it goes on. */
  function patchReading(): void {
    const reading = (native: () => Promise<unknown>) =>
      function (this: Response | Blob) {
        const promise: Promise<unknown> = Reflect.apply(native, this, []);
        const chain = stopping && cause();
        return chain ? track(promise, chain, 'url' in this ? this.url : READING) : promise;
      };
    for (const name of ['json', 'text', 'blob', 'arrayBuffer'] as const) patch(Response.prototype, name, reading);
    for (const name of ['text', 'arrayBuffer'] as const) patch(Blob.prototype, name, reading);
    for (const name of ['readAsText', 'readAsDataURL', 'readAsArrayBuffer'] as const) {
      patch(
        FileReader.prototype,
        name,
        (native) =>
          function (this: FileReader, ...args: unknown[]) {
            Reflect.apply(native, this, args);
            const chain = stopping && cause();
            if (chain) trackEvents(this, chain, READING, 'progress');
          },
      );
    }
  }

  function patchRequests(): void {
    const absolute = (address: unknown) => {
      const link = document.createElement('a');
      link.href = String(address);
      return link.href;
    };
    const request = (address: string): Chain | undefined => {
      const chain = stopping && follow(0);
      if (!chain && ambient.length < 100) ambient.push(address);
      return chain;
    };
    patch(window, 'fetch', (native) => (input: RequestInfo | URL, init?: RequestInit) => {
      const address = absolute(input instanceof Request ? input.url : input);
      const chain = request(address);
      const promise = native(input, init);
      return chain && !init?.keepalive ? track(promise, chain, address) : promise;
    });
    const addresses = new WeakMap<XMLHttpRequest, string>();
    patch(
      XMLHttpRequest.prototype,
      'open',
      (native) =>
        function (this: XMLHttpRequest, ...args: unknown[]) {
          addresses.set(this, absolute(args[1]));
          return Reflect.apply(native, this, args);
        },
    );
    patch(
      XMLHttpRequest.prototype,
      'send',
      (native) =>
        function (this: XMLHttpRequest, ...args: unknown[]) {
          const address = addresses.get(this) ?? 'a request';
          const chain = request(address);
          Reflect.apply(native, this, args);
          if (chain && this.readyState !== this.DONE) trackEvents(this, chain, address, 'readystatechange');
        },
    );
    patch(
      WebSocket.prototype,
      'send',
      (native) =>
        function (this: WebSocket, ...args: unknown[]) {
          Reflect.apply(native, this, args);
          const chain = stopping && follow(0);
          if (!chain) return;
          pending.set(this, 'a socket message');
          const answered = () => pending.has(this) && mark(chain);
          this.addEventListener('message', answered, { capture: true, once: true });
          this.addEventListener('message', () => end(this), { once: true });
          later(() => end(this), SOCKET_PATIENCE_MS);
        },
    );
  }

  function stop(): void {
    if (!stopping) return;
    stopping.abort();
    for (const restore of undo.splice(0).reverse()) restore();
    pending.clear();
    [stopping, marked, held, assumed, ambient] = [undefined, undefined, undefined, undefined, []];
  }

  function start(): void {
    if (!builtInsWork()) return;
    stop();
    pending = new Map();
    later = setTimeout.bind(window);
    stopping = new AbortController();
    const { signal } = stopping;
    // What Tabwire sets without a key, such as a choice or a file, is announced by untrusted events.
    const onInput = ({ isTrusted, type }: Event) => {
      if (!marked && (isTrusted || /^(input|change|drop|paste)$/.test(type))) mark({ spentMs: 0, idle: 0 });
    };
    for (const type of INPUT) addEventListener(type, onInput, { capture: true, passive: true, signal });
    const onMutation = (query: Event) => {
      // The query hides the event of a framework's own message, which ours still follows.
      const chain = cause() ?? ([...pending.values()].includes(RENDERING) ? held : undefined);
      if (!chain) return;
      chain.idle = 0;
      query.preventDefault();
    };
    addEventListener(CAUSE_QUERY, onMutation, { signal });
    // The relay may vanish in mid-action.
    const expiry = later(stop, LIFETIME_MS);
    undo.push(() => clearTimeout(expiry));
    patchTimers();
    patchReading();
    patchRequests();
  }

  /** Observers of what comes into view cannot be hooked, so all that runs just after the next scroll is taken as its. */
  function expectScroll(): void {
    const onScroll = () => {
      assumed = { spentMs: 0, idle: 0 };
      pending.set(onScroll, 'scrolling');
      later(() => {
        assumed = undefined;
        end(onScroll);
      }, AFTER_SCROLL_MS);
    };
    if (stopping) addEventListener('scroll', onScroll, { capture: true, once: true, signal: stopping.signal });
  }

  async function quiet(capMs: number): Promise<Quiet> {
    if (!stopping) return { waited: false, pending: [], ambient: [] };
    const waited = pending.size > 0;
    if (waited) {
      await new Promise<void>((resolve) => {
        wake = () => pending.size === 0 && resolve();
        later(resolve, capMs);
      });
    }
    return { waited, pending: [...new Set(pending.values())], ambient };
  }

  return { start, stop, expectScroll, quiet };
}

export default createCauses();
