import type { Evidence } from '../../evidence.ts';
import { clip } from '../../notation.ts';
import { shownRole } from '../describe.ts';
import { hoverHostAbove } from '../hover-reveal.ts';
import { recordOf, textsOf } from '../identity.ts';
import { labelsOf, nameOf, nearbyText, testIdOf, tidy } from '../names.ts';
import { element, keyOf, type NodeKey } from '../nodes.ts';
import { CONTROLS, FIELD_ROLES, roleOf } from '../roles.ts';
import { allElements, contains, lineage } from '../tree.ts';
import { isVisible, visibleText } from '../visibility.ts';
import { findWalls } from '../walls.ts';

const MAX_CANDIDATES = 3000;
const NEAR_TEXTS = 2;
const NEAR_NODES = 30;

export function isField(el: Element): boolean {
  return FIELD_ROLES.has(roleOf(el)) || el.matches('input:is([type=checkbox],[type=radio],[type=file])');
}

/** What a person would call the element. A field's content is not its name, and a region's is too much for one. */
export function spokenName(el: Element): string {
  if (isField(el)) return nameOf(el) || nearbyText(el);
  return nameOf(el) || (el.getElementsByTagName('*').length < 30 ? visibleText(el) : '');
}

/** The first words of the row or card that the element acts on, other than a position or a count. */
export function leadOf(record: Element, el: Element): string | undefined {
  // A field without a label may be named after its row.
  const own = isField(el) && !labelsOf(el).length ? '' : spokenName(el);
  const shown = visibleText(record);
  return textsOf(record).find(
    (text) => text !== own && /\p{L}|\d{3}/u.test(text) && shown.includes(text.replace(/…$/, '')),
  );
}

function textsNear(el: Element): string[] {
  return (['previousNode', 'nextNode'] as const).flatMap((move) => {
    const walker = document.createTreeWalker(el.getRootNode(), NodeFilter.SHOW_TEXT);
    walker.currentNode = el;
    const texts: string[] = [];
    for (let seen = 0; seen < NEAR_NODES && texts.length < NEAR_TEXTS && walker[move](); seen++) {
      const { parentElement: parent, nodeValue } = walker.currentNode;
      const text = tidy(nodeValue ?? '');
      const isTyped = parent?.isContentEditable || parent?.localName === 'textarea';
      if (text && parent && !el.contains(parent) && !isTyped && parent.checkVisibility()) texts.push(clip(text, 30));
    }
    return texts;
  });
}

function pathOf(el: Element): string {
  const steps = [...lineage(el)]
    .slice(0, -2)
    .slice(0, 8)
    .map((at) => {
      let position = 1;
      for (let other = at.previousElementSibling; other; other = other.previousElementSibling) {
        if (other.localName === at.localName) position++;
      }
      return position > 1 ? `${at.localName}:${position}` : at.localName;
    });
  return steps.reverse().join('/');
}

/** Without the query's longer values, which may be tokens. */
function linkOf(el: Element): string | undefined {
  if (!(el instanceof HTMLAnchorElement) || /^(#?$|javascript:)/.test(el.getAttribute('href') ?? '')) return undefined;
  const href = el.origin === location.origin ? el.href.slice(el.origin.length) : el.href;
  return clip(href.replace(/=[^&#]{16,}/g, '='), 200);
}

export function evidenceOf(el: Element, walls = findWalls()): Evidence {
  const name = clip(spokenName(el), 80);
  const record = isField(el) && !el.closest('tr,li,[role=row]') ? undefined : recordOf(el, name);
  const icon = el.querySelector('i[class],svg[class],span[class*=icon]');
  const { x, y, width, height } = el.getBoundingClientRect();
  const near = textsNear(el);
  const shows = el.ariaLabel && !isField(el) && clip(visibleText(el), 80);
  return {
    role: shownRole(el),
    name: name || undefined,
    shows: shows && shows !== name ? shows : undefined,
    tag: el.localName,
    id: el.getAttribute('id') || undefined,
    testId: testIdOf(el),
    field: el.getAttribute('name') || undefined,
    type: el instanceof HTMLInputElement ? el.type : undefined,
    classes: [...[...el.classList].slice(0, 4), ...[...(icon?.classList ?? [])].slice(0, 2)].join(' ') || undefined,
    href: linkOf(el),
    record: record && leadOf(record, el),
    modal: walls.some((wall) => contains(wall, el)) || undefined,
    near: near.length ? near : undefined,
    path: pathOf(el),
    box: [x + scrollX, y + scrollY, width, height].map(Math.round),
  };
}

export function evidenceOfKey(key: NodeKey): Evidence {
  return evidenceOf(element(key));
}

/** All that a person could act on, and all else of the role, for the relay to score. */
export function healingCandidates(role: string, within?: NodeKey): { key: NodeKey; evidence: Evidence }[] {
  const walls = findWalls();
  return allElements(within === undefined ? document : element(within))
    .filter((el) => el.matches(CONTROLS) || [role, 'clickable'].includes(shownRole(el)))
    .filter((el) => isVisible(el) || hoverHostAbove(el))
    .slice(0, MAX_CANDIDATES)
    .map((el) => ({ key: keyOf(el), evidence: evidenceOf(el, walls) }));
}
