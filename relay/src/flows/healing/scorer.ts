import type { Evidence } from '@tabwire/shared/evidence';
import { DESTRUCTIVE } from '@tabwire/shared/runtime/same-record';
import { codeWords, compareNames, isRenamed, type Meaning, turnedGrave, wordsOf } from './meaning.ts';

export interface Setting {
  /** The least score that may be acted on. */
  threshold: number;
  /** How far the winner must lead the next candidate. */
  margin: number;
}

export const SETTING: Setting = { threshold: 0.67, margin: 0.08 };

export interface Scored<Candidate> {
  candidate: Candidate;
  score: number;
  /** Why it cannot be the element, however well it scores. */
  objection?: string;
}

const KINDS: [string, RegExp][] = [
  ['pressed', /^(button|link|clickable|menuitem|tab|treeitem|option)$/],
  ['typed in', /^(textbox|searchbox|combobox|spinbutton|listbox)$/],
  ['ticked', /^(checkbox|switch|menuitemcheckbox)$/],
];
const NAME_SCORES: Record<Meaning, number | undefined> = {
  same: 1,
  close: 0.6,
  different: 0.15,
  opposed: 0,
  unknown: undefined,
};

/** An element that has gained or lost an `aria-label` still says to a person what it said. */
function meaningOf(old: Evidence, now: Evidence): Meaning {
  const meaning = compareNames(old.name, now.name);
  const looksSame = !old.shows !== !now.shows && compareNames(old.shows ?? old.name, now.shows ?? now.name) === 'same';
  return looksSame && meaning !== 'opposed' ? 'same' : meaning;
}

function kindOf(role: string): string {
  return KINDS.find(([, roles]) => roles.test(role))?.[0] ?? role;
}

function overlap(a: string[], b: string[]): number | undefined {
  if (!a.length || !b.length) return undefined;
  const [left, right] = [new Set(a), new Set(b)];
  return (2 * [...left].filter((word) => right.has(word)).length) / (left.size + right.size);
}

function compareCodes(a?: string, b?: string): number | undefined {
  if (!a || !b) return undefined;
  if (isRenamed(a, b)) return 0.9;
  return a === b ? 1 : 0.8 * (overlap(codeWords(a), codeWords(b)) ?? 0);
}

/** An address without what varies by itself. Empty if it leads nowhere in particular. */
function destination(href = ''): string {
  if (/^javascript:|#$/.test(href)) return '';
  return href
    .toLowerCase()
    .replace(/^https?:\/\/(www\.)?/, '')
    .replace(/(?<=.)\/(?=$|[?#])/, '');
}

function compareLinks(a?: string, b?: string): number | undefined {
  const [before, now] = [destination(a), destination(b)];
  if (!before || !now) return undefined;
  if (before === now) return 1;
  const [from = '', to = ''] = [before, now].map((href) => href.replace(/\?.*/, ''));
  const path = (href: string) => codeWords(href.replace(/^[^/]*/, ''));
  return from === to ? 0.85 : 0.7 * (overlap(path(from), path(to)) ?? 0);
}

function comparePlaces(a?: number[], b?: number[]): number | undefined {
  if (!a || !b) return undefined;
  const [dx = 0, dy = 0] = a.map((value, index) => value - (b[index] ?? 0));
  // Falls slowly, so that the other end of the page counts for less than the other end of a toolbar.
  return Math.max(0, 1 - Math.log1p(Math.hypot(dx, dy) / 100) / Math.log1p(30));
}

function compareSizes(a?: number[], b?: number[]): number | undefined {
  if (!a || !b) return undefined;
  const ratio = (index: number) => Math.min(a[index] ?? 0, b[index] ?? 0) / Math.max(a[index] ?? 0, b[index] ?? 0, 1);
  return (ratio(2) + ratio(3)) / 2;
}

function comparePaths(a?: string, b?: string): number | undefined {
  const links = (path = '') =>
    path.split('/').flatMap((step, index, all) => (index ? `${all[index - 1]}/${step}` : []));
  return a && a === b ? 1 : overlap(links(a), links(b));
}

function scoreOf(old: Evidence, now: Evidence, meaning: Meaning): number {
  const nearWords = ({ near = [] }: Evidence) => near.flatMap(wordsOf);
  const signals: [weight: number, likeness: number | undefined][] = [
    [4, NAME_SCORES[meaning] ?? (old.name || now.name ? 0.3 : undefined)],
    [1, old.role === now.role ? 1 : kindOf(old.role) === kindOf(now.role) ? 0.6 : 0],
    [3, compareCodes(old.testId, now.testId)],
    [1.5, compareCodes(old.id, now.id)],
    [1.5, compareCodes(old.field, now.field)],
    [2.5, compareLinks(old.href, now.href)],
    [0.7, overlap(codeWords(old.classes), codeWords(now.classes))],
    [1, overlap(nearWords(old), nearWords(now))],
    [0.7, comparePaths(old.path, now.path)],
    [4, comparePlaces(old.box, now.box)],
    [0.4, compareSizes(old.box, now.box)],
  ];
  // A signal that one side lacks says nothing either way.
  const known = signals.filter(([, likeness]) => likeness !== undefined);
  const total = known.reduce((sum, [weight]) => sum + weight, 0);
  return known.reduce((sum, [weight, likeness = 0]) => sum + weight * likeness, 0) / total;
}

function sharesCode(old: Evidence, now: Evidence, least = 0.5): boolean {
  return (['testId', 'id', 'field'] as const).some((key) => (compareCodes(old[key], now[key]) ?? 0) >= least);
}

function objectionToName(old: Evidence, now: Evidence, meaning: Meaning): string | undefined {
  if (meaning === 'same') return undefined;
  const means = 'it means something else';
  if (meaning === 'opposed') return means;
  if (old.name && now.name && old.near?.includes(now.name)) return 'it stood beside the recorded element';
  // A link is known by where it leads, whatever it is called.
  if (compareLinks(old.href, now.href) === 1) return undefined;
  if (meaning === 'different') return means;
  if (meaning === 'close') {
    // A word before a field's label makes it another's field: "Manager email" is not "Email".
    const isQualified = kindOf(old.role) !== 'pressed' && wordsOf(old.name ?? '')[0] !== wordsOf(now.name ?? '')[0];
    if (isQualified && !sharesCode(old, now, 1)) return 'only part of its name is the same';
    const inPlace = (comparePlaces(old.box, now.box) ?? 0) > 0.8 && compareLinks(old.href, now.href) === undefined;
    const backed = sharesCode(old, now) || inPlace || (compareLinks(old.href, now.href) ?? 0) >= 0.5;
    return backed ? undefined : 'only part of its name is the same';
  }
  const said = (each: Evidence) => codeWords(each.name, each.id, each.testId, each.field, each.classes);
  if (turnedGrave(said(old), said(now))) return means;
  const sameLook = Boolean(old.classes) && old.classes === now.classes;
  // With no name to go by, half of an id is too little: zoom-in is not zoom-out.
  return sharesCode(old, now, 0.9) || sameLook ? undefined : 'nothing but its place is the same';
}

const OTHER_RECORD = 'it belongs to another row or card';

function isOtherRecord(old: Evidence, now: Evidence): boolean {
  return Boolean(old.record) && wordsOf(old.record ?? '').join() !== wordsOf(now.record ?? '').join();
}

/** A dialog's Save is not the page's. What has only moved into a dialog, or out of one, keeps its code or its company. */
function objectionToLayer(old: Evidence, now: Evidence): string | undefined {
  if (!old.tag || old.modal === now.modal || kindOf(old.role) !== 'pressed' || sharesCode(old, now)) return undefined;
  if ((overlap(old.near ?? [], now.near ?? []) ?? 0) > 0.5) return undefined;
  return old.modal ? 'the recorded element was in a dialog' : 'it is in a dialog, and the recorded element was not';
}

function objectionTo(old: Evidence, now: Evidence, meaning: Meaning): string | undefined {
  if (kindOf(old.role) !== kindOf(now.role)) return 'it is another kind of element';
  if ((old.type === 'password') !== (now.type === 'password') && old.tag) return 'only one of them takes a password';
  if (isOtherRecord(old, now)) return OTHER_RECORD;
  const isTold = old.record || (old.id && old.id === now.id) || compareLinks(old.href, now.href) === 1;
  if (old.twinned && !isTold) return 'nothing tells it from the twins of the recorded element';
  return objectionToName(old, now, meaning) ?? objectionToLayer(old, now);
}

/**
 * Why an element that the target did match is not the recorded one, if it is not: a familiar id may now be on a
 * button that means something else. A field's label may be reworded, as long as it is the same field to its form.
 */
export function objectionToMatch(old: Evidence, now: Evidence): string | undefined {
  if ((old.twinned || DESTRUCTIVE.test(old.name ?? '')) && now.record && isOtherRecord(old, now)) return OTHER_RECORD;
  const counted = (name?: string) => name?.replace(/(?<![#\d-])\d+/g, '');
  const meaning = compareNames(counted(old.name), counted(now.name));
  if (meaning === 'same' || meaning === 'close') return objectionToLayer(old, now);
  if (meaning === 'different' && old.field && old.field === now.field && kindOf(old.role) !== 'pressed')
    return undefined;
  return meaning === 'unknown' && !old.name && !now.name && old.classes === now.classes
    ? undefined
    : objectionToName(old, now, meaning);
}

export interface Verdict<Candidate> {
  /** Set only if one candidate is clearly the element. */
  winner?: Scored<Candidate>;
  /** Best first, those objected to included. */
  ranked: Scored<Candidate>[];
}

/** Looks for the recorded element among a changed page's elements. It would sooner refuse than guess. */
export function relocate<Candidate extends { evidence: Evidence }>(
  old: Evidence,
  candidates: Candidate[],
  { threshold, margin }: Setting = SETTING,
): Verdict<Candidate> {
  const ranked = candidates
    .map((candidate) => {
      const meaning = meaningOf(old, candidate.evidence);
      const score = scoreOf(old, candidate.evidence, meaning);
      return { candidate, score, objection: objectionTo(old, candidate.evidence, meaning) };
    })
    .sort((a, b) => b.score - a.score);
  const [best, next] = ranked.filter(({ objection }) => !objection);
  const isClear = best && best.score >= threshold && best.score - (next?.score ?? 0) >= margin;
  return { winner: isClear ? best : undefined, ranked };
}
