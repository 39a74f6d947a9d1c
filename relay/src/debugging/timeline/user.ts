import { clip, quote, squash } from '@tabwire/shared/notation';
import type { Tab } from '../../tabs/tab.ts';
import type { Deed } from './user.page.ts';
import script from './user.page.ts?script';

/** A world of its own, in which the page cannot reach the binding. */
const WORLD = 'tabwire-timeline';
const BINDING = 'tabwireUserDid';

/** Tells what the user does in a tab that they lent, in words such as `clicked button "Pay"`. */
export function watchUser(tab: Tab, report: (frameUrl: string, words: string) => void): void {
  const install = (child?: string) => {
    const source = `(${script})(${JSON.stringify(BINDING)})`;
    tab.post('Runtime.addBinding', { name: BINDING, executionContextName: WORLD }, child);
    tab.post('Page.addScriptToEvaluateOnNewDocument', { source, worldName: WORLD, runImmediately: true }, child);
  };
  tab.on('attached', install);
  for (const child of [undefined, ...tab.children().map(({ id }) => id)]) install(child);
  tab.onCdp('Runtime.bindingCalled', ({ name: binding, payload }) => {
    if (binding !== BINDING) return;
    const { verb, role, name, origin }: Deed = JSON.parse(payload);
    report(origin, `${verb} ${role.replace(/[^a-z\d-]/g, '')}${name ? ` ${quote(clip(squash(name), 80))}` : ''}`);
  });
}
