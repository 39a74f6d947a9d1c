// Records the user at work in a tab that they lent for it, and in the tabs that it opens.
import { TabwireError } from '@tabwire/shared/errors';
import { isWeb } from '../../policy/sites.ts';
import type { Session } from '../../sessions/session.ts';
import { questionOf } from '../../tabs/dialogs.ts';
import type { Tab } from '../../tabs/tab.ts';
import { type Flow, wordsFor } from '../files/flow.ts';
import { mapTexts } from '../files/variables.ts';
import { compose } from './compose.ts';
import { type Entry, nameFrom, Trace, tabNumbers } from './trace.ts';
import type { Gesture } from './user.page.ts';
import script from './user.page.ts?script';

const WORLD = 'tabwire-recording';
const BINDING = 'tabwireRecorded';
/** An idle session's debugger is taken off, which would end the recording unseen. */
const KEEP_ALIVE_MS = 20_000;

export class UserRecording {
  readonly #trace = new Trace();
  readonly #keepAlive: NodeJS.Timeout;
  #start: Entry | undefined;

  constructor(
    readonly session: Session,
    private readonly changed: () => void,
  ) {
    this.#keepAlive = setInterval(() => session.touch(), KEEP_ALIVE_MS).unref();
  }

  async start(tabId: string): Promise<void> {
    const { session } = this;
    const tab = (await session.tabs.refresh()).find(({ id }) => id === tabId);
    if (!tab)
      throw new TabwireError('NO_TAB', 'That tab could not be recorded.', 'Go to a web page, then press Record.');
    await tab.attach();
    this.#start = {
      op: 'navigate',
      args: { url: tab.url },
      evidence: [],
      tab: tab.number,
      url: tab.url,
      tabs: [tab.number],
    };
    session.tabs.on('added', (popup) => void this.#watch(popup).catch(console.error));
    await this.#watch(tab);
    this.changed();
  }

  /** Ending the session takes the debugger off, and the page's listeners then have nobody to tell. */
  stop(): Promise<void> {
    clearInterval(this.#keepAlive);
    return this.session.relay.sessions.end(this.session);
  }

  get isEmpty(): boolean {
    return !this.#trace.latest;
  }

  flow(): Flow {
    const entries = this.#start ? [this.#start, ...this.#trace.entries] : [];
    const flow = compose(
      mapTexts(entries, (text) => this.session.relay.policy.scrub(text)),
      {},
      new Map(),
    );
    // A page is never told where a chosen file is.
    for (const { args } of flow.steps.filter(({ op }) => op === 'upload')) {
      const name = nameFrom('', 'file', Object.keys(flow.inputs));
      flow.inputs[name] = { description: 'The path of the file to upload' };
      args.paths = [`{{${name}}}`];
    }
    return flow;
  }

  async #watch(tab: Tab): Promise<void> {
    const source = `(${script})(${JSON.stringify(BINDING)})`;
    const install = (child?: string) =>
      Promise.all([
        tab.send('Runtime.addBinding', { name: BINDING, executionContextName: WORLD }, child),
        tab.send('Page.addScriptToEvaluateOnNewDocument', { source, worldName: WORLD, runImmediately: true }, child),
      ]);
    tab.onCdp('Runtime.bindingCalled', ({ name, payload }) => name === BINDING && this.#take(tab, JSON.parse(payload)));
    this.#watchBrowser(tab);
    // A worker has no page to listen to, and a frame may have gone.
    tab.on('attached', (child) => void install(child).catch(() => {}));
    await tab.attach();
    await Promise.all([install(), ...tab.children().map(({ id }) => install(id).catch(() => {}))]);
  }

  /** What the user does outside the page: typing an address, going back, answering a dialog. */
  #watchBrowser(tab: Tab): void {
    let isPagesOwn = tab.opener !== undefined && !isWeb(tab.url);
    tab.onCdp('Page.frameRequestedNavigation', ({ frameId, disposition }) => {
      isPagesOwn ||= frameId === tab.mainFrame.id && disposition === 'currentTab';
    });
    tab.onCdp('Page.frameStartedNavigating', ({ frameId, url, navigationType }) => {
      if (frameId !== tab.mainFrame.id || navigationType === 'sameDocument') return;
      if (!isPagesOwn && isWeb(url))
        this.#add(tab, 'navigate', navigationType.startsWith('reload') ? { reload: true } : { url });
      isPagesOwn = false;
    });
    let question: string | undefined;
    tab.onCdp('Page.javascriptDialogOpening', () => {
      question = questionOf(tab);
    });
    tab.onCdp('Page.javascriptDialogClosed', ({ result, userInput }) =>
      this.#add(
        tab,
        'dialog',
        result ? { accept: true, text: userInput || undefined, message: question } : { accept: false },
      ),
    );
  }

  #take(tab: Tab, { op, elements, args, url }: Gesture): void {
    const { session } = this;
    if (session.relay.policy.judge(session, url) === 'deny') return;
    const [element, end] = elements;
    const last = this.#trace.latest;
    const isAgain =
      last?.tab === tab.number && last.args.target === element?.target && last.args.within === element?.within;
    // Each key replaces the value so far, a double click its first half, and typing the click that gave the focus.
    const isFocusing = last?.op === 'click' && op === 'fill' && !last.args.button;
    if (isAgain && (isFocusing || (last.op === op && (op === 'fill' || args.count)))) this.#trace.dropLatest();
    if (op === 'fill' && element?.secret) args.value = this.#trace.secretFor(wordsFor(element), element.evidence.name);
    const places = { target: element?.target, within: element?.within, to: end?.target, toWithin: end?.within };
    this.#add(
      tab,
      op,
      { ...places, ...args },
      elements.map(({ evidence }) => evidence),
    );
  }

  #add(tab: Tab, op: string, args: Entry['args'], evidence: Entry['evidence'] = []): void {
    this.#trace.add({ op, args, evidence, tab: tab.number, url: tab.url, tabs: tabNumbers(this.session) });
    this.changed();
  }
}
