// A date or time field that a script draws as one spin button for each part.
import { element, keyOf, type NodeKey } from '../nodes.ts';

const PARTS = ['year', 'month', 'day', 'hour', 'minute', 'second', 'half'] as const;

export type Part = (typeof PARTS)[number];

export interface Segment {
  key: NodeKey;
  part: Part;
  /** Its number, or for `half` its text. */
  held: string;
}

function partOf(el: Element): Part | undefined {
  const words = (el.getAttribute('data-type') ?? el.ariaLabel ?? '').toLowerCase();
  if (/^(meridiem|dayperiod|am.?pm)/.test(words)) return 'half';
  return PARTS.find((part) => words.startsWith(part));
}

/** Largest part first. None unless each spin button in the group is a different part. */
export function segmentsIn(group: Element): Segment[] {
  const buttons = [...group.querySelectorAll('[role=spinbutton]:not(input)')];
  const segments = PARTS.flatMap((part) => {
    const el = buttons.find((button) => partOf(button) === part);
    return el ? { key: keyOf(el), part, held: (part === 'half' ? el.textContent : el.ariaValueNow) ?? '' } : [];
  });
  return segments.length > 1 && segments.length === buttons.length ? segments : [];
}

export function readSegments(key: NodeKey): Segment[] {
  return segmentsIn(element(key));
}
