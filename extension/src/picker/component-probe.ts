// Runs in the page's own world, the only one from which a framework's records can be seen.
import componentOf from '@tabwire/shared/runtime/component';
import { onHandOver } from '@tabwire/shared/runtime/handover';
import { COMPONENT_CHANNEL } from './messages.ts';

// Each injection retires the one before it.
window.dispatchEvent(new Event(`${COMPONENT_CHANNEL}:stop`));
const stop = onHandOver(COMPONENT_CHANNEL, (element) => {
  window.dispatchEvent(new CustomEvent(`${COMPONENT_CHANNEL}:found`, { detail: componentOf(element) }));
});
window.addEventListener(`${COMPONENT_CHANNEL}:stop`, stop, { once: true });
