import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import { quote } from '@tabwire/shared/notation';
import { CdpError } from '../../browsers/browser.ts';
import type { Result } from '../../calls/call.ts';
import { reportChanges } from '../../seeing/changes.ts';
import type { Page } from '../../tabs/page.ts';
import type { Tab } from '../../tabs/tab.ts';
import { pageScript } from '../page-script.ts';
import { perTab } from '../per-tab.ts';
import type measuring from './measure.page.ts';
import source from './measure.page.ts?script';
import { type Command, combine, type Emulation, frameCommands, networkCommand, screenCommands } from './settings.ts';

const inPage = pageScript<typeof measuring>(source);

interface State {
  settings: Emulation;
  realUserAgent?: string;
}

function commandsFor(tab: Tab, { settings, realUserAgent = '' }: State, child?: string): Command[] {
  if (!child) return [...screenCommands(settings), ...frameCommands(settings, realUserAgent)];
  const isFrame = tab.children().some(({ id, type }) => id === child && type === 'iframe');
  return isFrame ? frameCommands(settings, realUserAgent) : [networkCommand(settings)];
}

/** Overrides belong to the debugger's session: they end with it, and each new one needs them again. */
const stateOf = perTab((tab) => {
  const state: State = { settings: {} };
  tab.on('attached', (child) => {
    if (!Object.keys(state.settings).length) return;
    for (const [method, params] of commandsFor(tab, state, child)) tab.post(method, params, child);
  });
  return state;
});

async function apply(page: Page, state: State): Promise<void> {
  const { tab } = page;
  for (const { id } of tab.children()) {
    for (const [method, params] of commandsFor(tab, state, id)) tab.post(method, params, id);
  }
  await Promise.all(commandsFor(tab, state).map(([method, params]) => page.send(method, params)));
}

function checkRegion({ locale, timeZone }: Emulation): void {
  try {
    new Intl.DateTimeFormat(locale, { timeZone });
  } catch {
    const given = [locale, timeZone].filter(Boolean).map((text) => JSON.stringify(text));
    const next = 'A locale looks like de-DE, and a time zone like Asia/Tokyo.';
    throw new TabwireError('INVALID_ARGUMENT', `${given.join(' or ')} is not a known locale or time zone.`, next);
  }
}

async function resizeWindow(page: Page, width?: number, height?: number): Promise<void> {
  const { tab, call } = page;
  const next = 'Leave window out: width and height alone give the page that size.';
  if (tab.browser.kind !== 'launched') {
    throw new TabwireError('UNSUPPORTED', "This window is the user's, and only a launched browser's is resized.", next);
  }
  const windowOf = async (of: Tab) => (await page.race(of.send('Browser.getWindowForTarget', {}))).windowId;
  const others = call.relay.sessions.all().flatMap((session) => (session === call.session ? [] : session.tabs.all()));
  const windowId = await windowOf(tab);
  if ((await Promise.all(others.filter(({ browser }) => browser === tab.browser).map(windowOf))).includes(windowId)) {
    throw new TabwireError('UNSUPPORTED', 'Another session has a tab in this window.', next);
  }
  await page.send('Browser.setContentsSize', { windowId, width, height });
}

/** A page gets its position only where it may ask for it, and only a browser of our own lets us allow that. */
async function allowLocation(page: Page): Promise<void> {
  if (page.tab.browser.kind !== 'launched') return;
  const { browserContextId } = (await page.send('Target.getTargetInfo', {})).targetInfo;
  await page.send('Browser.setPermission', {
    permission: { name: 'geolocation' },
    setting: 'granted',
    browserContextId,
  });
}

async function report(page: Page, settings: Emulation): Promise<Result> {
  const measured = await inPage(page, page.tab.mainFrame, 'measure');
  const { width, height, pixelRatio, locale, language, timeZone } = measured;
  const facts = [
    `${width}×${height} at pixel ratio ${pixelRatio}`,
    measured.touch && 'touch',
    measured.colorScheme,
    measured.reducedMotion && 'reduced motion',
    measured.print && 'print',
    language === locale ? locale : `language ${language}, formats ${locale}`,
    timeZone,
    !measured.online && 'offline',
  ];
  const set = Object.entries(settings).map(([name, value]) => `${name} ${name === 'userAgent' ? 'as given' : value}`);
  const asPhone = measured.touch && settings.device;
  const lines = [
    set.length ? `Emulating ${set.join(', ')}.` : 'Nothing is emulated.',
    `The page measures ${facts.filter(Boolean).join(', ')}.`,
    (asPhone || settings.userAgent) &&
      `Its user agent is ${quote(measured.userAgent)}. The server sees that from the next request on.`,
    asPhone && !measured.responsive && 'It has no viewport meta tag, so it is laid out as wide as on a desktop.',
    measured.contentWidth > measured.layoutWidth + 1 &&
      `Its content is ${measured.contentWidth} px wide, and overflows the ${measured.layoutWidth} px that it is laid out in.`,
    settings.latitude !== undefined &&
      measured.locationPermission !== 'granted' &&
      'It gets the location only once the user allows this site to know it, which chrome.debugger cannot do for them. A launched browser (--browser launch) allows it.',
  ];
  // A responsive page shows other things now, though no node has changed.
  const changes = page.call.quiet ? '' : await reportChanges(page, new Set(page.tab.frames()));
  if (!changes.startsWith('Nothing changed')) lines.push(changes);
  return { text: lines.filter(Boolean).join('\n'), data: { settings, measured } };
}

export async function emulate(page: Page, args: Args<'emulate'>): Promise<Result> {
  const { reset, window: realWindow, tab: _tab, saveTo: _saveTo, ...change } = args;
  const state = stateOf(page.tab);
  const before = state.settings;
  if (change.locale) change.locale = change.locale.replaceAll('_', '-');
  checkRegion(change);
  state.realUserAgent ??= (await inPage(page, page.tab.mainFrame, 'measure')).userAgent;
  if (realWindow) await resizeWindow(page, change.width, change.height);
  if (change.latitude !== undefined) await allowLocation(page);
  const { width: _width, height: _height, device: _device, ...sizeless } = combine(reset ? {} : before, change);
  state.settings = realWindow ? sizeless : combine(reset ? {} : before, change);
  try {
    await apply(page, state);
  } catch (error) {
    if (!(error instanceof CdpError)) throw error;
    // Half of a change would be a state that nobody asked for.
    state.settings = before;
    await apply(page, state);
    const next = 'Nothing has changed. Tabs of one site can share a locale and time zone: reset the other tab first.';
    throw new TabwireError('UNSUPPORTED', `Chrome refused ${error.method}: ${error.message}.`, next);
  }
  return report(page, state.settings);
}
