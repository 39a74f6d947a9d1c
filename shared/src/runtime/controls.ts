import { boxOf } from './aiming.ts';
import { type Described, describeElement } from './describe.ts';
import { type Box, centre, intersect, overlaps, viewport } from './geometry.ts';
import type { Identity } from './identity.ts';
import { elementOf, keyIn } from './identity.ts';
import { PLACEHOLDER } from './lines.ts';
import { contains, elementAt } from './tree.ts';
import { standIn } from './visibility.ts';
import { walkFrame } from './walk.ts';

/** The controls that a screenshot of the viewport, or of the whole page, shows. */
export function shownControls(wholePage: boolean): (Described & { box: Box })[] {
  const { lines } = walkFrame(wholePage ? { mode: 'whole' } : { mode: 'screen', viewportFirst: true });
  return lines
    .filter((line) => line.kind !== 'frame' && line.kind !== 'container')
    .flatMap((line) => [...line.text.matchAll(PLACEHOLDER)].map((match) => match[1] as Identity))
    .flatMap((identity) => {
      const el = elementOf(identity);
      if (!el) return [];
      const box = boxOf(keyIn(identity));
      const region = { left: box.x, top: box.y, right: box.x + box.width, bottom: box.y + box.height };
      const inView = overlaps(region, viewport());
      const { x, y } = centre(intersect(region, viewport()));
      const hit = inView && elementAt(x, y);
      const onTop = hit && (contains(standIn(el) ?? el, hit) || contains(el, hit) || contains(hit, el));
      return onTop || (wholePage && !inView && box.width > 0) ? { ...describeElement(el), box } : [];
    });
}
