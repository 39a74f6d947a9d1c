import type { Args, OperationName, PageOperationName } from '@tabwire/shared/catalogue/index';
import type { Operation } from '@tabwire/shared/catalogue/operation';
import type { Image, Reply } from '@tabwire/shared/reply';
import type { Relay } from '../relay.ts';
import type { Session } from '../sessions/session.ts';
import type { Page } from '../tabs/page.ts';
import type { Tab } from '../tabs/tab.ts';

export interface Result {
  text: string;
  data?: Record<string, unknown>;
  images?: Image[];
}

export interface StepOptions {
  /** The step's difference is reported later, and its text comes without the header and the tab's news. */
  quiet?: boolean;
  /** Epoch ms. The caller's own deadline still holds. */
  deadline?: number;
  /** Runs it in another session, which has its browser already. */
  session?: Session;
}

/** One operation on its way down the road. */
export interface Call {
  readonly relay: Relay;
  readonly session: Session;
  readonly operation: Operation;
  /** Validated. A secret is still its placeholder here. */
  readonly args: Record<string, unknown>;
  /** Aborts on cancel, stop or deadline, always with a `TabwireError` as its reason. */
  readonly signal: AbortSignal;
  /** Epoch ms. It lies past any `timeoutMs` that the call asks for. */
  readonly deadline: number;
  /** Epoch ms. */
  readonly startedAt: number;
  /** The batch or flow that this call is a step of. */
  readonly parent?: Call;
  /** A batch or flow step whose difference is reported later. */
  readonly quiet: boolean;
  /** The tab of a page operation, once its turn has come. */
  readonly tab?: Tab;

  progress(text: string): void;
  /** Runs a nested call on the same road. Throws what it fails with. */
  step(operation: string, args: Record<string, unknown>, options?: StepOptions): Promise<Result>;
  /** Runs `work` on a tab, in its queue and under the site policy: for a call that is no page operation itself. */
  onPage<T>(tab: number | undefined, work: (page: Page) => Promise<T>): Promise<T>;
  /** Fills each `{{secret:NAME}}` in a value that is bound for the document at `url`. */
  secret(value: string, url: string): Promise<string>;
  /** The real, absolute path of an existing file that the session may read. */
  readablePath(path: string): string;
  /** The real, absolute path of a file that the session may write. Its folder is made. */
  writablePath(path: string): string;
  /** A new path in the artifacts folder. */
  artifact(name: string): string;
  /**
   * Says that the write is going out, as in `the click on button "Save" [e3]`.
   * A failure from here on tells the agent that it may have happened.
   */
  acted(what?: string): void;
}

export type Handlers = {
  [Name in OperationName]?: Name extends PageOperationName
    ? (page: Page, args: Args<Name>) => Promise<Result>
    : (call: Call, args: Args<Name>) => Promise<Result>;
};

// biome-ignore lint/suspicious/noConfusingVoidType: most hooks have no return statement
type Appendix = string | Result | undefined | void;

/** Where a feature joins the relay's life. Steps pass the call hooks too: `call.parent` tells them apart. */
export interface Hooks {
  start?(relay: Relay): void;
  /** The call is valid, and has yet to pass the policy. */
  before?(call: Call): void | Promise<void>;
  /** A page operation has its turn on the tab, and its handler is next. */
  beforePage?(page: Page): void | Promise<void>;
  /** Gets the redacted reply. What it returns ends a call's reply, but not a step's. A failure takes no images. */
  after?(call: Call, reply: Reply): Appendix | Promise<Appendix>;
  sessionEnded?(session: Session): void | Promise<void>;
  close?(relay: Relay): void | Promise<void>;
}
