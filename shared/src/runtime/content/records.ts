// Finds what `extract` reads: tables, and records with their fields.
import type { Locator } from '../../target.ts';
import type { Box } from '../geometry.ts';
import { tiers } from '../matching.ts';
import { nameOf } from '../names.ts';
import { element, keyOf, type NodeKey } from '../nodes.ts';
import { roleOf } from '../roles.ts';
import { isDisabled } from '../states.ts';
import { allElements, allMatching, closest } from '../tree.ts';
import { isShown, isVisible, type Sights, sightOf } from '../visibility.ts';
import { attributeOf, type Copy, copyElement } from './copy.ts';

export interface Field {
  /** Absent for the record itself. */
  locator?: Locator;
  attribute?: string;
}

export interface Records {
  /** For each record, what each field matches. */
  records: { key: NodeKey; box: Box; fields: (Copy | string)[][] }[];
  /** Why the browser cannot read one of the selectors. */
  invalid?: string;
}

const NEXT_PAGE = /^\W*(next|(go to )?(the )?next page|load more( \w+)?)\W*$/i;

function isTable(el: Element): boolean {
  return el.matches('table,[role]') && /^(table|grid|treegrid)$/.test(roleOf(el));
}

/** The table that an element is, else the tables in it, else the one around it. A table of tables is only layout. */
export function tablesAt(key: NodeKey | null): NodeKey[] {
  const root = key === null ? document.documentElement : element(key);
  if (isTable(root)) return [keyOf(root)];
  const tables = allElements(root).filter((el) => isTable(el) && isVisible(el));
  const isLayout = (el: Element) => el.matches('table:has(table):not([role],:has(> * > tr > th))');
  const isPart = (el: Element) => el.parentElement?.closest('[role=grid],[role=treegrid]');
  const inside = tables.filter((el) => !isLayout(el) && !isPart(el));
  const around = closest(root, isTable);
  return (inside.length || !around ? inside : [around]).map(keyOf);
}

/** A control that leads to more rows, as a pager's does. */
export function nextPageControl(): NodeKey | null {
  const leadsOn = (el: Element) =>
    (el.matches('[rel~=next]') || NEXT_PAGE.test(nameOf(el))) &&
    isVisible(el) &&
    !isDisabled(el) &&
    !el.closest('.disabled');
  const mayLeadOn = (el: Element) =>
    /next|more/i.test(`${el.textContent} ${['aria-label', 'title', 'rel'].map((name) => el.getAttribute(name))}`);
  const found = allMatching(document.documentElement, 'a[href],button,[role=button]').find(
    (el) => mayLeadOn(el) && leadsOn(el),
  );
  return found ? keyOf(found) : null;
}

function visibleMatches(locator: Locator, root: Element, known: Sights): Element[] {
  const isSeen = (el: Element) => {
    const sight = sightOf(el, known);
    return (sight && isShown(sight)) || isVisible(el);
  };
  for (const tier of tiers(locator, root)) {
    const visible = tier.filter(isSeen);
    if (visible.length) return visible;
  }
  return [];
}

function readField(record: Element, { locator, attribute }: Field, known: Sights): (Copy | string)[] {
  const matches = locator ? visibleMatches(locator, record, known) : [record];
  return matches.flatMap((el) => (attribute ? attributeOf(el, attribute) : copyElement(el, false, known)) ?? []);
}

/** `Records`, as JSON. Without a locator the element, or the whole frame, is the one record. */
export function readRecords(key: NodeKey | null, locator: Locator | null, fields: Field[]): string {
  const root = key === null ? document.documentElement : element(key);
  const known: Sights = new Map();
  const answer: Records = { records: [] };
  try {
    answer.records = (locator ? visibleMatches(locator, root, known) : [root]).map((record) => {
      const { x, y, width, height } = record.getBoundingClientRect();
      const read = fields.map((field) => readField(record, field, known));
      return { key: keyOf(record), box: { x, y, width, height }, fields: read };
    });
  } catch (error) {
    // The browser's parser is the judge of CSS and XPath.
    if (!(error instanceof DOMException)) throw error;
    answer.invalid = error.message.replace(/^Failed to execute .*?: /, '');
  }
  return JSON.stringify(answer);
}
