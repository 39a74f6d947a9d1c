import { heldNavigation } from '../policy/guard.ts';
import { addressOf } from '../policy/origins.ts';
import { attachFor, leavesPage } from '../tabs/attachment.ts';
import { Page } from '../tabs/page.ts';
import type { Tab } from '../tabs/tab.ts';
import { despiteDetach } from '../tabs/thrown-off.ts';
import type { RunningCall } from './running-call.ts';

function holds(call: RunningCall | undefined, tab: Tab): boolean {
  return call !== undefined && (call.holding === tab || holds(call.parent, tab));
}

/** The tab must be on an allowed site before the work and after it, or neither its result nor its error is shown. */
async function underSitePolicy<T>(page: Page, work: (page: Page) => Promise<T>): Promise<T> {
  const { call, tab } = page;
  const { policy } = call.relay;
  const requireSite = () => policy.requireSite(call, addressOf(tab));
  await despiteDetach(page, () => attachFor(page)).catch(async (error: unknown) => {
    // It may quote the page's dialog.
    await requireSite();
    throw error;
  });
  const leaving = leavesPage(call) && !call.args.reload;
  if (!leaving) await requireSite();
  const stayed = leaving && !policy.mayRead(call.session, addressOf(tab)) && tab.url;
  const [outcome] = await Promise.allSettled([work(page)]);
  const held = heldNavigation(tab);
  if (held) await held.then(() => call.signal.throwIfAborted());
  // A failure to leave is about the address that was asked for.
  const failedToLeave = outcome.status === 'rejected' && stayed === tab.url && !tab.dialog;
  if (!failedToLeave) await requireSite();
  if (outcome.status === 'rejected') throw outcome.reason;
  return outcome.value;
}

/** Runs work on a tab when its turn comes. Calls on one tab run in order, and different tabs side by side. */
export async function takeTurn<T>(
  call: RunningCall,
  number: number | undefined,
  work: (page: Page) => Promise<T>,
): Promise<T> {
  const { session, operation } = call;
  await session.connect(call.signal, call.request.browser);
  const tab = await (operation.page && number === undefined ? session.tabs.forCall(call) : session.tabs.get(number));
  const turn = async () => {
    const refusal = session.refusal();
    if (refusal) throw refusal;
    // A grant made a moment ago must reach the tab's guard before the call does.
    call.relay.policy.catchUp();
    const page = new Page(tab, call);
    const before = call.holding;
    call.tab = call.holding = tab;
    try {
      // Bounded here too, so that work which never ends cannot block the queue.
      return await call.bounded(underSitePolicy(page, work));
    } finally {
      call.holding = before;
      page.dispose();
    }
  };
  // The call that a dialog blocks may be the one at the head of the queue.
  const answersDialog = operation.name === 'dialog' && tab.dialog !== undefined;
  return answersDialog || holds(call, tab) ? turn() : tab.enqueue(turn, call.signal);
}
