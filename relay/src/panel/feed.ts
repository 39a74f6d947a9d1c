// Keeps every connected side panel up to date, and takes its commands.
import { panelCommandSchema } from '@tabwire/shared/link/panel';
import type { ExtensionBrowser } from '../browsers/extension-browser.ts';
import type { Hooks } from '../calls/call.ts';
import type { Relay } from '../relay.ts';
import { obey } from './commands.ts';
import { panelState } from './state.ts';

/** A busy agent changes the state hundreds of times a second, and no person reads that fast. */
const GATHER_MS = 100;

/** The panel's troubles, such as a file that cannot be read, must not fail an agent's call or end the relay. */
function aside(work: () => void): void {
  try {
    work();
  } catch (error) {
    console.error(error);
  }
}

function startFeed(relay: Relay): void {
  const { links } = relay.browsers;
  let timer: NodeJS.Timeout | undefined;
  const publish = () => {
    clearTimeout(timer);
    timer = undefined;
    for (const browser of links.all().filter(({ connected }) => connected)) {
      aside(() => browser.notify('showPanel', panelState(relay, browser)));
    }
  };
  const schedule = () => {
    timer ??= setTimeout(publish, GATHER_MS).unref();
  };

  relay.panel.on('changed', schedule);
  relay.policy.on('changed', schedule);
  relay.sessions.on('changed', schedule);
  relay.sessions.on('added', ({ project }) => aside(() => relay.panel.projects.remember(project)));
  links.on('connected', (browser: ExtensionBrowser) => {
    browser.serve({
      panelCommand: (command) => obey(relay, browser, panelCommandSchema.parse(command)).finally(publish),
    });
    relay.panel.emit('changed');
  });
}

export const panelHooks: Hooks = {
  start: startFeed,
  before(call) {
    call.relay.panel.timelines.begin(call);
    call.relay.panel.emit('changed');
  },
  after(call, reply) {
    call.relay.panel.timelines.finish(call, reply);
    call.relay.panel.emit('changed');
  },
};
