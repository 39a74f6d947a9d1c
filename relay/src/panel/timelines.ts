import type { Activity } from '@tabwire/shared/link/panel';
import type { Reply } from '@tabwire/shared/reply';
import { refIn } from '@tabwire/shared/target';
import type { Call } from '../calls/call.ts';
import type { Session } from '../sessions/session.ts';
import { doingWords, doneWords, plainWords } from './activity-words.ts';

const MAX_ACTIVITIES = 40;
/** These touch neither the browser nor the user. */
const UNSEEN = new Set(['help', 'sessions']);

/** The arguments, with a ref replaced by what the agent saw it as. */
function forPeople({ args, session }: Call): Call['args'] {
  const ref = refIn(args.target);
  return ref === undefined ? args : { ...args, target: session.refs.find(ref)?.seenAs ?? 'an element' };
}

/** What each session has been doing, for the side panel. */
export class Timelines {
  private readonly bySession = new WeakMap<Session, Activity[]>();
  private readonly byCall = new WeakMap<Call, Activity>();
  private lastId = 0;

  /** Newest first. */
  of(session: Session): Activity[] {
    return this.bySession.get(session) ?? [];
  }

  begin(call: Call): void {
    if (UNSEEN.has(call.operation.name)) return;
    const text = call.relay.policy.redact(doingWords(call.operation.name, forPeople(call)));
    const activity: Activity = { id: ++this.lastId, at: Date.now(), text, state: 'running' };
    this.byCall.set(call, activity);
    this.bySession.set(call.session, [activity, ...this.of(call.session)].slice(0, MAX_ACTIVITIES));
  }

  finish(call: Call, reply: Reply): void {
    const activity = this.byCall.get(call);
    if (!activity) return;
    activity.state = reply.ok ? 'done' : 'failed';
    if (reply.ok) activity.text = call.relay.policy.redact(doneWords(call.operation.name, forPeople(call)));
    else activity.error = plainWords(reply.error.message.split('\n')[0] ?? '');
    // An agent that polls would otherwise push everything else off the list.
    const list = this.of(call.session);
    const before = list.indexOf(activity) + 1;
    const repeats = call.operation.effect === 'read' && list[before]?.text === activity.text;
    if (before > 0 && repeats && list[before]?.state === activity.state) list.splice(before, 1);
  }
}
