import type { Args } from '@tabwire/shared/catalogue/index';
import { hasCode, TabwireError } from '@tabwire/shared/errors';
import type { Call, Handlers, Result } from '../calls/call.ts';
import { addressOf } from '../policy/origins.ts';
import { tabLine } from '../tabs/page.ts';
import type { Tab } from '../tabs/tab.ts';
import { completeAddress } from './address.ts';

function describe({ relay, session }: Call, tab: Tab) {
  const readable = relay.policy.mayRead(session, addressOf(tab));
  const states = [
    tab === session.tabs.current && 'current',
    tab.lent && 'lent by the user',
    tab.dialog && `${tab.dialog.type} dialog open`,
    tab.crashed && 'crashed',
    !readable && 'site not allowed yet',
  ].filter(Boolean);
  // Of a site that the user has not allowed, only the name is told.
  const shown = readable ? tab : { number: tab.number, title: '', url: tab.url.split('/', 3).join('/') };
  return {
    line: `${tabLine(shown)}${states.length > 0 ? ` (${states.join(', ')})` : ''}`,
    data: {
      tab: tab.number,
      url: shown.url,
      title: shown.title,
      current: tab === session.tabs.current,
      lent: tab.lent,
    },
  };
}

async function list(call: Call, first?: string): Promise<Result> {
  const { tabs } = call.session;
  const described = (await tabs.refresh()).map((tab) => describe(call, tab));
  const lines = described.length > 0 ? described.map(({ line }) => line) : ['No tabs: navigate opens one.'];
  const text = [first, tabs.takeLoss(), ...lines].filter(Boolean).join('\n');
  return { text, data: { tabs: described.map(({ data }) => data) } };
}

async function open(call: Call, given?: string): Promise<Result> {
  const { tabs } = call.session;
  const before = tabs.current;
  const url = given === undefined ? undefined : completeAddress(given, before?.url);
  if (url) await call.relay.policy.requireSite(call, url);
  const tab = await tabs.open();
  if (!url) return { text: tabLine(tab), data: { tab: tab.number } };
  try {
    return await call.step('navigate', { url, tab: tab.number }, { quiet: call.quiet });
  } catch (error) {
    // A tab that shows nothing is not left behind.
    if (hasCode(error, 'NAVIGATION_FAILED', 'TIMEOUT') && !tab.gone) {
      await tabs.remove(tab, 'close');
      if (before && !before.gone) tabs.select(before);
    }
    throw error;
  }
}

async function tabs(call: Call, args: Args<'tabs'>): Promise<Result> {
  const action = args.action ?? (args.url !== undefined ? 'open' : args.tab !== undefined ? 'select' : 'list');
  if (args.url !== undefined && action !== 'open') {
    throw new TabwireError('INVALID_ARGUMENT', `tabs: ${action} takes no url.`, 'Name the tab by its number, as tab.');
  }
  if (action === 'list') return list(call);
  if (action === 'open') return open(call, args.url);
  const tab = await call.session.tabs.get(args.tab);
  if (action === 'select') {
    call.session.tabs.select(tab);
    if (tab.obstacle() || !call.relay.policy.mayRead(call.session, addressOf(tab))) return list(call);
    return call.step('snapshot', { tab: tab.number }, { quiet: call.quiet });
  }
  await call.session.tabs.remove(tab, action);
  const returned = action === 'release' || tab.lent;
  return list(call, returned ? `Handed tab ${tab.number} to the user.` : `Closed tab ${tab.number}.`);
}

export const tabsHandlers: Handlers = { tabs };
