import { EventEmitter } from 'node:events';
import { unwatchFile, watchFile } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { messageOf, TabwireError } from '@tabwire/shared/errors';
import type { Approval, GrantView } from '@tabwire/shared/link/panel';
import { clip } from '@tabwire/shared/notation';
import type { Relay } from '../relay.ts';
import type { Session } from '../sessions/session.ts';
import { AuditLog } from './audit.ts';
import { maskAddresses } from './masking.ts';
import { type Reach, reachablePath } from './paths.ts';
import { type Prompt, Prompts } from './prompts.ts';
import { Secrets } from './secrets.ts';
import { isWeb, judgeSite, siteOf, type Verdict } from './sites.ts';
import { type Grant, type Mode, PolicyStore, parseGrant, SECRET_SCRIPTS, withoutGrant } from './store.ts';

const APPROVAL_WAIT_MS = 10_000;
const WATCH_EVERY_MS = 300;
const MAX_DETAIL_LENGTH = 5000;
const SECRET_SCRIPTS_WORDS = 'your own code in a page that gets a secret';

/** Who waits for an answer: a call, or a navigation that the page began. */
export interface Asker {
  session: Session;
  signal?: AbortSignal;
  progress?(text: string): void;
}

/** What the user allows. Nothing that changes it is reachable through an operation. */
export class Policy extends EventEmitter<{ changed: [] }> {
  readonly audit: AuditLog;
  readonly secrets: Secrets;
  readonly #store: PolicyStore;
  readonly #prompts: Prompts;
  #announced: Grant[] | undefined;

  constructor(private readonly relay: Relay) {
    super();
    this.setMaxListeners(0);
    this.audit = new AuditLog(relay.settings.home);
    this.#store = new PolicyStore(relay.settings.home);
    this.secrets = new Secrets(this.#store);
    this.#prompts = new Prompts(relay.panel);
    // Every decision reads the files afresh. The watch is for the panel and for open prompts.
    for (const path of this.#store.watched)
      watchFile(path, { interval: WATCH_EVERY_MS, persistent: false }, this.#changed);
  }

  get mode(): Mode {
    return this.#store.mode.get();
  }

  setMode(mode: Mode): void {
    this.#store.mode.set(mode);
    this.decided(undefined, 'mode', mode);
    this.#changed();
  }

  /** Takes up a change to the grants' file that the watch has yet to see. */
  catchUp(): void {
    const grants = this.#store.grants.get();
    if (grants === this.#announced) return;
    this.#announced = grants;
    this.#changed();
  }

  grants(): GrantView[] {
    const passing = this.relay.sessions
      .all()
      .flatMap(({ name, grants }) => this.#store.inForce(grants).map((grant) => ({ ...grant, session: name })));
    return [...this.#store.grants.get(), ...passing];
  }

  grant({ session: name, ...typed }: GrantView): void {
    const grant = parseGrant(typed);
    const session = this.#named(name);
    if (session) session.grants = [...withoutGrant(session.grants, grant), { ...grant, at: Date.now() }];
    else this.#store.grant(grant);
    this.decided(
      name,
      `${grant.kind} ${grant.subject}`,
      `${grant.allow ? 'allow' : 'deny'} ${session ? 'this session' : 'always'}`,
    );
    this.#changed();
  }

  revoke({ session: name, ...grant }: GrantView): void {
    const session = this.#named(name);
    if (session) session.grants = withoutGrant(session.grants, grant);
    else this.#store.revoke(grant);
    this.decided(name, `${grant.kind} ${grant.subject}`, 'revoke');
    this.#changed();
  }

  /** Lending a tab allows its site for that session. */
  allowLent(session: Session, url: string): void {
    if (!isWeb(url) || this.judge(session, url) === 'allow') return;
    this.grant({ kind: 'site', subject: siteOf(url), allow: true, session: session.name });
  }

  /** A browser of Tabwire's own holds none of the user's sign-ins, so only a denial counts there. */
  judge(session: Session, url: string): Verdict {
    // The only extensions in a launched browser are those that it was given to test.
    if (session.browserInfo?.kind === 'launched' && url.startsWith('chrome-extension:')) return 'allow';
    const verdict = judgeSite(this.rules(session, 'site'), url);
    return verdict === 'ask' && (session.browserInfo?.kind ?? 'extension') !== 'extension' ? 'allow' : verdict;
  }

  rules(session: Session, kind: Grant['kind']): Grant[] {
    return [...this.#store.grants.get(), ...this.#store.inForce(session.grants)].filter((grant) => grant.kind === kind);
  }

  /** Whether a document may be shown to the agent. It never prompts. A `data:` document is its embedder's own text. */
  mayRead(session: Session, url: string): boolean {
    if (url.startsWith('data:')) return true;
    if (this.judge(session, url) !== 'allow') return false;
    try {
      this.#checkFile(session, url);
      return true;
    } catch {
      // `requireSite` says why.
      return false;
    }
  }

  /** Returns once the session may go to the address, asking the user if need be. */
  async requireSite(asker: Asker, url: string): Promise<void> {
    const { session } = asker;
    const site = siteOf(url);
    const verdict = await this.#obtain(asker, { kind: 'site', subject: site }, url, () => this.judge(session, url));
    if (verdict === 'allow') return this.#checkFile(session, url);
    if (verdict === 'ask') throw this.pending(`to use ${site}`, `tabwire allow ${site}`);
    throw new TabwireError(
      'SITE_DENIED',
      isWeb(url) ? `The user has denied ${site}.` : `Only http and https addresses are allowed, and this is ${site}`,
      isWeb(url)
        ? 'Do without that site, or tell the user why it is needed. Only they can allow it.'
        : `Use a web address. The user can opt in to a scheme such as file: with tabwire allow.`,
    );
  }

  /** Returns once the session may run a sensitive operation, asking the user if need be. */
  async requireSensitive(asker: Asker, subject: string, detail: string): Promise<void> {
    const judge = (): Verdict => {
      const rules = this.rules(asker.session, 'sensitive');
      const named = rules.filter((rule) => rule.subject === subject);
      const deciding = named.length ? named : rules.filter((rule) => rule.subject === '*');
      if (deciding.length === 0) return 'ask';
      return deciding.every(({ allow }) => allow) ? 'allow' : 'deny';
    };
    const verdict = await this.#obtain(asker, { kind: 'sensitive', subject }, detail, judge);
    if (verdict === 'allow') return;
    const what = subject === SECRET_SCRIPTS ? SECRET_SCRIPTS_WORDS : subject;
    if (verdict === 'ask')
      throw this.pending(`for ${what}, which is sensitive`, `tabwire allow --sensitive ${subject}`);
    throw new TabwireError(
      'PERMISSION_DENIED',
      `The user has denied ${what}.`,
      'Do without it. Only they can allow it.',
    );
  }

  /** Puts a question in the panel, and waits a short while for it to be settled. */
  async ask({ signal, progress }: Asker, prompt: Prompt): Promise<void> {
    const question = { ...prompt.question, detail: clip(this.scrub(prompt.question.detail), MAX_DETAIL_LENGTH) };
    const waitMs = this.#hasPanel() ? (this.relay.settings.config.approvalWaitMs ?? APPROVAL_WAIT_MS) : 0;
    this.decided(question.session, `${question.kind} ${question.subject}`, 'asked', question.detail);
    progress?.(`Waiting for the user's approval: ${question.subject}`);
    await this.#prompts.ask({ ...prompt, question }, waitMs, signal);
  }

  pending(what: string, command: string): TabwireError {
    return new TabwireError(
      'APPROVAL_PENDING',
      `Waiting for approval ${what}.`,
      this.#hasPanel()
        ? `Ask the user to answer the prompt in Tabwire's side panel (or to run ${command} themselves), then call again.`
        : `No side panel is connected to show the prompt. Ask the user to run ${command} themselves, then call again.`,
    );
  }

  withdrawPrompts(session: Session): void {
    this.#prompts.withdraw(({ question }) => question.session === session.name);
  }

  reach({ project }: Pick<Session, 'project'>): Reach {
    const secretFiles = this.secrets.bindings().flatMap(({ source, from }) => (source === 'file' ? [from] : []));
    return { home: this.relay.settings.home, project, folders: this.#store.folders.get(), secretFiles };
  }

  /** Takes the values of secrets out of a text. */
  redact(text: string): string {
    return this.secrets.redact(text);
  }

  /** Takes out the credentials in addresses too. */
  scrub(text: string): string {
    return maskAddresses(this.redact(text));
  }

  decided(session: string | undefined, what: string, outcome: string, detail?: string): void {
    this.audit.add({ kind: 'decision', session, what: this.redact(what), outcome, detail });
  }

  async close(): Promise<void> {
    for (const path of this.#store.watched) unwatchFile(path, this.#changed);
    this.#prompts.withdraw(() => true);
    await this.audit.flush();
  }

  async #obtain(asker: Asker, about: Omit<Grant, 'allow'>, detail: string, judge: () => Verdict): Promise<Verdict> {
    const first = judge();
    if (first !== 'ask') return first;
    const session = asker.session.name;
    const onAnswer = (approval: Approval) => {
      const grant = { ...about, allow: approval !== 'deny' };
      try {
        this.grant(approval === 'always' ? grant : { ...grant, session });
      } catch (error) {
        // An answer that cannot be stored still holds for this session.
        asker.session.notice(`${messageOf(error)}. The user's answer holds for this session only.`);
        this.grant({ ...grant, session });
      }
    };
    const question = { ...about, session, detail };
    await this.ask(asker, { question, key: about.subject, onAnswer, isMoot: () => judge() !== 'ask' });
    return judge();
  }

  /** Allowing `file:` opens no more of the disk than any other operation can reach. */
  #checkFile(session: Session, url: string): void {
    if (!url.startsWith('file:')) return;
    if (URL.parse(url)?.host !== '' || /%2f|%5c/i.test(url.replace(/[?#].*/s, ''))) {
      throw new TabwireError(
        'PATH_DENIED',
        `${clip(url, 200)} is no local path.`,
        'Give one, as in file:///home/a/b.html.',
      );
    }
    reachablePath(this.reach(session), fileURLToPath(url));
  }

  #named(name: string | undefined): Session | undefined {
    const session = name === undefined ? undefined : this.relay.sessions.get(name);
    if (session || name === undefined) return session;
    throw new TabwireError('NOT_FOUND', `There is no session ${JSON.stringify(name)}.`, 'It may have ended.');
  }

  #hasPanel(): boolean {
    return this.relay.browsers.links.all().some(({ connected }) => connected);
  }

  readonly #changed = (): void => {
    try {
      this.#prompts.withdraw((prompt) => prompt.isMoot());
      this.emit('changed');
    } catch (error) {
      // A file that cannot be read fails the next call with the same words. It must not end the relay from a watcher.
      console.error(messageOf(error));
    }
  };
}
