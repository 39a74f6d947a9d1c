import { bare, clip } from '@tabwire/shared/notation';
import type { Result } from '../../calls/call.ts';
import type { Page } from '../../tabs/page.ts';
import { describe } from '../../targets/locate.ts';
import { nodeKeysOf, pageScript } from '../page-script.ts';
import { formatMs, shortUrl } from '../units.ts';
import type measuring from './vitals.page.ts';
import type { Vital } from './vitals.page.ts';
import source from './vitals.page.ts?script';

const inPage = pageScript<typeof measuring>(source);

/** In the order shown, each with why it can be missing. */
const METRICS = {
  LCP: 'nothing was painted while the tab counted as visible; reload to measure it',
  CLS: 'nothing was painted while the tab counted as visible; reload to measure it',
  INP: 'no slow click or key press so far',
  FCP: '',
  TTFB: '',
};

async function lineOf(page: Page, { name, value, rating, key, url, parts }: Vital): Promise<string> {
  const culprit = key && (await describe(page, page.tab.mainFrame, key)).label;
  const spent = parts.flatMap(([part, ms]) => (ms >= 1 ? `${part} ${formatMs(ms)}` : []));
  const details = [
    culprit && `${name === 'CLS' ? 'the largest shift moved ' : ''}${culprit}`,
    url && bare(clip(shortUrl(url, page.tab.url), 120)),
    spent.join(' + '),
  ].filter(Boolean);
  const figure = name === 'CLS' ? value.toFixed(3) : formatMs(value);
  return `${name} ${figure}, ${rating.replace('-', ' ')}${details.length ? `: ${details.join('; ')}` : ''}`;
}

export async function vitals(page: Page): Promise<Result> {
  const { mainFrame } = page.tab;
  const measured = await inPage(page, mainFrame, 'measure', await nodeKeysOf(page, mainFrame));
  const lines = Object.entries(METRICS).map(([name, whyMissing]) => {
    const vital = measured.find((it) => it.name === name);
    return vital ? lineOf(page, vital) : whyMissing && `${name}: ${whyMissing}`;
  });
  const data = Object.fromEntries(measured.map(({ name, value, rating }) => [name, { value, rating }]));
  const [pending] = mainFrame.stage === 'loaded' ? [] : page.tab.network.inFlight();
  const early =
    pending &&
    `The page is still loading ${bare(clip(shortUrl(pending.url, page.tab.url), 120))}, so these may get worse.`;
  return { text: [...(await Promise.all(lines)), early].filter(Boolean).join('\n'), data: { vitals: data } };
}
