// Whether a call may run: the user's pause and stop, the mode, and the sensitive grants.
import { effectOf } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import type { Call } from '../calls/call.ts';
import type { RunningCall } from '../calls/running-call.ts';
import type { Page } from '../tabs/page.ts';
import { confirmWrite, describeCall } from './confirming.ts';
import { EVERY_DOCUMENT, holdsSecret, markScripted } from './secret-pages.ts';
import { SECRET_SCRIPTS } from './store.ts';

/** These let a paused or stopped agent find its bearings and hear from the user. */
const ALWAYS_OPEN = new Set(['help', 'hints', 'sessions', 'batch']);
/** The actions of sensitive operations that only look. */
const LOOKING = new Set(['list', 'read', 'export', 'heap', 'status', 'stop']);

/** Whether the call can change something on a site. Closing the session's own tabs cannot. */
function writes({ operation, args, session }: Call): boolean {
  if (operation.name === 'tabs') return false;
  if (operation.name === 'sessions' && (args.name ?? session.name) === session.name) return false;
  const effect = effectOf(operation, args);
  if (effect !== 'sensitive') return effect === 'write';
  if (operation.name === 'cdp_endpoint') return args.action !== 'stop';
  return 'action' in operation.input.shape ? !LOOKING.has(String(args.action ?? 'list')) : operation.name !== 'network';
}

function checkSessionState({ operation, session }: Call): void {
  const refusal = ALWAYS_OPEN.has(operation.name) ? undefined : session.refusal();
  if (refusal) throw refusal;
}

/** What can be decided before the call has a tab. */
export async function admit(call: RunningCall): Promise<void> {
  const { operation, args } = call;
  const { policy } = call.relay;
  checkSessionState(call);
  if (writes(call) && policy.mode === 'read-only') {
    throw new TabwireError(
      'READ_ONLY',
      `The user has set Tabwire to read-only, and ${operation.name} can change things.`,
      `Reading, scrolling and navigating still work${operation.name === 'evaluate' ? ', as does evaluate with readOnly' : ''}. Only the user can change the mode.`,
    );
  }
  if (effectOf(operation, args) === 'sensitive') {
    await policy.requireSensitive(call, operation.name, describeCall(call));
    call.reveals = true;
  }
  if (!operation.page && writes(call) && policy.mode === 'confirm') await confirmWrite(call);
}

/** What depends on the page, and on its state now that the call's turn has come. */
export async function admitOnPage(call: Call, page: Page): Promise<void> {
  const { policy } = call.relay;
  const runsCode = call.args.code !== undefined;
  if (runsCode && holdsSecret(call.session, page.tab)) {
    await policy.requireSensitive(call, SECRET_SCRIPTS, `A secret was typed into this page. ${describeCall(call)}`);
  }
  if (writes(call) && policy.mode === 'confirm') await confirmWrite(call, page);
  // The user may have paused while the call waited for its turn, or for their answer.
  checkSessionState(call);
  if (runsCode && writes(call)) markScripted(page.tab, call.operation.name === 'logpoint' ? EVERY_DOCUMENT : undefined);
}
