import type { Tab } from '../tabs/tab.ts';

/** State that is made for a tab when first asked for, and goes with the tab. */
export function perTab<State>(create: (tab: Tab) => State): (tab: Tab) => State {
  const states = new WeakMap<Tab, State>();
  return (tab) => {
    const state = states.get(tab) ?? create(tab);
    states.set(tab, state);
    return state;
  };
}
