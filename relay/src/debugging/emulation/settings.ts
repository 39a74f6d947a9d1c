import type { Args } from '@tabwire/shared/catalogue/index';
import type { Method, Params } from '../../tabs/cdp.ts';

export type Emulation = Omit<Args<'emulate'>, 'reset' | 'window' | 'tab' | 'saveTo'>;

export type Command = { [M in Method]: [M, Params<M>] }[Method];

interface Device {
  width: number;
  height: number;
  pixelRatio: number;
  /** Only phones and tablets have one. */
  system?: { platform: 'iOS' | 'Android'; userAgent: string };
}

const safari = (device: string) => ({
  platform: 'iOS' as const,
  userAgent: `Mozilla/5.0 (${device} 18_5 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.5 Mobile/15E148 Safari/604.1`,
});
const IPHONE = safari('iPhone; CPU iPhone OS');
const ANDROID = {
  platform: 'Android' as const,
  userAgent: 'Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/%s Mobile Safari/537.36',
};

const DEVICES: Record<NonNullable<Emulation['device']>, Device> = {
  iphone: { width: 393, height: 852, pixelRatio: 3, system: IPHONE },
  'iphone-se': { width: 375, height: 667, pixelRatio: 2, system: IPHONE },
  pixel: { width: 412, height: 915, pixelRatio: 2.625, system: ANDROID },
  galaxy: { width: 360, height: 780, pixelRatio: 3, system: ANDROID },
  ipad: { width: 820, height: 1180, pixelRatio: 2, system: safari('iPad; CPU OS') },
  laptop: { width: 1366, height: 768, pixelRatio: 1 },
  desktop: { width: 1920, height: 1080, pixelRatio: 1 },
};

/** Latency in ms, then bytes a second down and up. */
const NETWORKS = {
  online: [0, -1, -1],
  offline: [0, 0, 0],
  '3g': [2000, 50_000, 50_000],
  'slow-4g': [562.5, 180_000, 84_375],
  'fast-4g': [165, 1_012_500, 168_750],
} as const;

/** Settings add up, except that a new device replaces what was said about the screen and the browser. */
export function combine(before: Emulation, change: Emulation): Emulation {
  const { width: _w, height: _h, pixelRatio: _p, touch: _t, landscape: _l, userAgent: _u, ...rest } = before;
  return { ...(change.device ? rest : before), ...change };
}

/** The commands for what only the top frame has. Empty settings undo them all. */
export function screenCommands(settings: Emulation): Command[] {
  const device = settings.device && DEVICES[settings.device];
  const sides = [settings.width ?? device?.width ?? 0, settings.height ?? device?.height ?? 0];
  const [width = 0, height = 0] = settings.landscape ? sides.toSorted((a, b) => b - a) : sides;
  const deviceScaleFactor = settings.pixelRatio ?? device?.pixelRatio ?? 0;
  const mobile = device?.system !== undefined;
  const screenOrientation = width > height ? ({ type: 'landscapePrimary', angle: 90 } as const) : undefined;
  const { latitude, longitude } = settings;
  return [
    width || height || deviceScaleFactor
      ? [
          'Emulation.setDeviceMetricsOverride',
          { width, height, deviceScaleFactor, mobile, ...(mobile && { screenOrientation }) },
        ]
      : ['Emulation.clearDeviceMetricsOverride', undefined],
    latitude === undefined
      ? ['Emulation.clearGeolocationOverride', undefined]
      : ['Emulation.setGeolocationOverride', { latitude, longitude, accuracy: 10 }],
  ];
}

export function networkCommand(settings: Emulation): Command {
  const [latency, downloadThroughput, uploadThroughput] = NETWORKS[settings.network ?? 'online'];
  const offline = settings.network === 'offline';
  return ['Network.emulateNetworkConditions', { offline, latency, downloadThroughput, uploadThroughput }];
}

/** The commands that each cross-site frame needs too. Empty settings undo them all. */
export function frameCommands(settings: Emulation, realUserAgent: string): Command[] {
  const { locale, colorScheme = '', reducedMotion } = settings;
  const system = settings.device && DEVICES[settings.device].system;
  const version = /Chrome\/([\d.]+)/.exec(realUserAgent)?.[1] ?? '';
  // The language can only be set along with a user agent, and an empty one ends the override.
  const userAgent = settings.userAgent ?? system?.userAgent.replace('%s', version) ?? (locale ? realUserAgent : '');
  const userAgentMetadata =
    system?.platform === 'Android' && !settings.userAgent
      ? { platform: 'Android', platformVersion: '14', architecture: '', model: '', mobile: true }
      : undefined;
  const motion = reducedMotion === undefined ? '' : reducedMotion ? 'reduce' : 'no-preference';
  const features = [
    { name: 'prefers-color-scheme', value: colorScheme },
    { name: 'prefers-reduced-motion', value: motion },
  ];
  return [
    ['Emulation.setTouchEmulationEnabled', { enabled: settings.touch ?? system !== undefined, maxTouchPoints: 5 }],
    ['Emulation.setEmulatedMedia', { media: settings.media ?? '', features }],
    ['Emulation.setUserAgentOverride', { userAgent, acceptLanguage: locale, userAgentMetadata }],
    ['Emulation.setLocaleOverride', { locale }],
    ['Emulation.setTimezoneOverride', { timezoneId: settings.timeZone ?? '' }],
    ['Emulation.setCPUThrottlingRate', { rate: settings.cpu ?? 1 }],
    networkCommand(settings),
  ];
}
