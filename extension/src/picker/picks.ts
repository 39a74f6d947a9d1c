import type { Picked } from '@tabwire/shared/link/hint';
import { describeElement, identityOf } from '@tabwire/shared/runtime/describe';
import type { Box } from '@tabwire/shared/runtime/geometry';
import { handOver } from '@tabwire/shared/runtime/handover';
import type { Identity } from '@tabwire/shared/runtime/identity';
import { selectorsOf } from '@tabwire/shared/runtime/selector';
import { excerptOf } from './excerpt.ts';
import { COMPONENT_CHANNEL } from './messages.ts';

type Pick = { element: Element; identity: Identity } | { element?: undefined; onPage: Box };

function componentOf(element: Element): Picked['component'] {
  let component: Picked['component'];
  const listener = (event: Event) => {
    if (event instanceof CustomEvent) component = event.detail ?? undefined;
  };
  window.addEventListener(`${COMPONENT_CHANNEL}:found`, listener);
  handOver(COMPONENT_CHANNEL, element, '');
  window.removeEventListener(`${COMPONENT_CHANNEL}:found`, listener);
  return component;
}

/** What has been picked in this frame. It outlives the modal, for the draft and for hints not yet delivered. */
export class Picks {
  private readonly picks = new Map<string, Pick>();

  addElement(element: Element): Picked {
    const { identity, role, name } = describeElement(element);
    const details = { selectors: selectorsOf(element), html: excerptOf(element), component: componentOf(element) };
    return { ...this.add({ element, identity }, element.getBoundingClientRect()), role, name, ...details };
  }

  addRegion(box: Box): Picked {
    const onPage = { ...box, x: box.x + scrollX, y: box.y + scrollY };
    return { ...this.add({ onPage }, box), role: 'region', name: '', selectors: [], html: '' };
  }

  elementOf(id: string): Element | undefined {
    return this.picks.get(id)?.element;
  }

  boxOf(id: string): Box | undefined {
    const pick = this.picks.get(id);
    if (pick?.element) return pick.element.isConnected ? pick.element.getBoundingClientRect() : undefined;
    return pick && { ...pick.onPage, x: pick.onPage.x - scrollX, y: pick.onPage.y - scrollY };
  }

  /** Gives the elements to the relay's runtime when it asks, except those that now stand for another record. */
  offer(hintKey: string, ids: string[]): void {
    window.addEventListener(hintKey, () => {
      for (const id of ids) {
        const pick = this.picks.get(id);
        if (pick?.element?.isConnected && identityOf(pick.element) === pick.identity) {
          handOver(`${hintKey}:picks`, pick.element, id);
        }
      }
    });
  }

  private add(pick: Pick, { x, y, width, height }: Box) {
    // `randomUUID` is missing on plain http pages.
    const id = crypto.getRandomValues(new Uint32Array(2)).join('-');
    this.picks.set(id, pick);
    return { id, box: { x, y, width, height }, frameUrl: window === window.top ? undefined : location.href };
  }
}
