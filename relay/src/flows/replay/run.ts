import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import type { Call } from '../../calls/call.ts';
import { Redactor } from '../../policy/redaction.ts';
import type { Session } from '../../sessions/session.ts';
import { type Flow, OPENING, originOf, parseOrigin, splitAddress } from '../files/flow.ts';
import { type FlowStore, storeOf } from '../files/store.ts';
import type { Values } from '../files/variables.ts';
import type { Heal } from '../files/writer.ts';
import { allSecrets, namesTaken, unknownInput } from './preflight.ts';
import { companionOf, Stage } from './stage.ts';

/** Kept back from the call's deadline, so that a failure can still be described. */
const REPORTING_MS = 3000;

export interface FlowHeal extends Heal {
  flow: string;
  score: number;
}

const runs = new WeakMap<Call, Run>();
/** The runs that stopped at a step, by flow. */
const stopped = new WeakMap<Session, Map<string, Run>>();

/** One flow as it runs: its values, its origin, its tabs and its heals. A flow that it calls has a run of its own. */
export class Run {
  readonly store: FlowStore;
  readonly name: string;
  readonly flow: Flow;
  readonly caller: Run | undefined;
  /** The run that this one goes on from. */
  readonly resumed: Run | undefined;
  readonly origin: string | undefined;
  readonly values: Values;
  /** Shared with the flows that it calls, since none is written until all have passed. */
  readonly heals: FlowHeal[];
  readonly redactor: Redactor;
  readonly strict: boolean;
  readonly accept: boolean;
  readonly deadline: number;
  /** Where it stopped, and the run of the flow that it had called there. */
  failure?: { step: number; inner?: Run; url?: string };
  inner?: Run;
  readonly #stages: Map<Session, Stage>;

  constructor(
    readonly call: Call,
    readonly args: Args<'flow_run'>,
  ) {
    this.store = storeOf(call.session);
    this.name = this.store.nameOf(args.name);
    this.flow = this.store.read(this.name);
    const caller = call.parent && runs.get(call.parent);
    const resumed = args.from === undefined ? undefined : stopped.get(call.session)?.get(this.name);
    [this.caller, this.resumed] = [caller, resumed];
    this.origin = this.#chooseOrigin();
    this.heals = caller?.heals ?? [...(resumed?.heals ?? [])];
    this.redactor = caller?.redactor ?? new Redactor();
    this.strict = args.strict ?? caller?.strict ?? resumed?.strict ?? false;
    this.accept = args.accept ?? caller?.accept ?? false;
    this.deadline = Math.min(
      call.deadline - (caller ? 0 : REPORTING_MS),
      call.startedAt + (args.timeoutMs || Infinity),
    );
    this.#stages = new Map(resumed ? resumed.#stages : []);
    this.values = this.#gatherValues();
    runs.set(call, this);
    if (caller) caller.inner = this;
  }

  get root(): Run {
    return this.caller?.root ?? this;
  }

  /** The names of the flows that led to this one, and its own. */
  get chain(): string[] {
    return [...(this.caller?.chain ?? []), this.name];
  }

  async stage(alias?: string): Promise<Stage> {
    const { call } = this;
    const session = alias ? await companionOf(call, this.root.call.session, alias) : call.session;
    const stage = this.#stages.get(session) ?? (await Stage.open(session));
    this.#stages.set(session, stage);
    return stage.enter();
  }

  /** An address of the flow, on the origin of this run. A pattern that is only a path matches on any. */
  address(url: string, isPattern: boolean): string {
    if (!this.origin) return url;
    const [origin, rest] = (isPattern && !url.includes('://') ? undefined : splitAddress(url)) ?? [];
    if (origin && origin === originOf(this.flow)) return this.origin + rest;
    return !isPattern && url.startsWith('/') ? this.origin + url : url;
  }

  /** Keeps a run that failed, for `from` to go on with. */
  end(): void {
    for (const stage of this.#stages.values()) stage.leave();
    const kept = stopped.get(this.call.session) ?? new Map<string, Run>();
    stopped.set(this.call.session, kept);
    if (this.failure) kept.set(this.name, this);
    else kept.delete(this.name);
  }

  #chooseOrigin(): string | undefined {
    const { args, caller, resumed } = this;
    const own = originOf(this.flow);
    // A called flow moves with its caller if they are of one site.
    const inherited = caller && (!own || own === originOf(caller.flow)) ? caller.origin : undefined;
    if (args.origin === undefined) return resumed?.origin ?? inherited ?? own;
    const canMove = this.flow.steps.some(
      ({ op, args: { url } }) => op === 'flow_run' || (OPENING.has(op) && (own ? url : String(url).startsWith('/'))),
    );
    if (!canMove) {
      const message = `${this.name} opens no address that origin could move, so it would have run elsewhere. Nothing ran.`;
      throw new TabwireError('INVALID_ARGUMENT', message, 'Start the flow with a navigate step, or leave out origin.');
    }
    const origin = parseOrigin(args.origin.trim());
    if (origin && resumed && origin !== resumed.origin) {
      const message = `The run that from would go on with is on ${resumed.origin}, and not on ${origin}. Nothing ran.`;
      throw new TabwireError('INVALID_ARGUMENT', message, 'Leave out origin to go on there, or from to start afresh.');
    }
    if (origin && !/[^/]\/[^/]/.test(args.origin)) return origin;
    throw new TabwireError(
      'INVALID_ARGUMENT',
      `flow_run: ${JSON.stringify(args.origin)} is not an origin.`,
      'Give a scheme, host and port with no path, as in https://staging.shop.example.',
    );
  }

  #gatherValues(): Values {
    const { store, flow, caller } = this;
    const given = Object.entries(this.args.inputs ?? {});
    const taken = namesTaken(store, flow);
    const [stray] = given.find(([name]) => !taken.includes(name)) ?? [];
    if (stray !== undefined) {
      throw new TabwireError('INVALID_ARGUMENT', `${this.name} has ${unknownInput(stray, taken)}.`, 'Nothing ran.');
    }
    const secrets = allSecrets(store, flow);
    const values: Values = new Map([
      ...Object.entries(flow.inputs).flatMap(([name, input]) =>
        input.default === undefined ? [] : [[name, input.default] as const],
      ),
      ...[...(caller?.values ?? [])].filter(([name]) => secrets.includes(name)),
      ...(this.resumed?.values ?? []),
      ...given,
    ]);
    for (const [name, value] of values) {
      const isSecret = flow.inputs[name]?.secret || secrets.includes(name);
      if (isSecret && typeof value === 'string' && !value.includes('{{secret:')) this.redactor.add(name, value);
    }
    return values;
  }
}
