// Turns what the page runtime calls elements into what the agent calls them.
import { quote } from '@tabwire/shared/notation';
import type { Described } from '@tabwire/shared/runtime/describe';
import { type Identity, keyIn } from '@tabwire/shared/runtime/identity';
import { PLACEHOLDER } from '@tabwire/shared/runtime/lines';
import type { NodeKey } from '@tabwire/shared/runtime/nodes';
import type { Frame } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';

/** A frame, and the document that was in it when something was read there. */
export interface Source {
  frame: Frame;
  documentId: string;
}

export interface Located extends Described, Source {
  key: NodeKey;
  ref: string;
  /** `button "Save" [e3]` */
  label: string;
  /** It, or the scope that it was found in, holds the words that were asked for among others. */
  partial?: boolean;
}

const SEEN_AS = /([a-z]+(?: "(?:[^"\\]|\\.)*")?) \[$/;

/** Call it as soon as the frame has answered: keys and identities mean nothing in a later document. */
export function sourceOf(frame: Frame): Source {
  return { frame, documentId: frame.documentId };
}

function give(page: Page, { frame, documentId }: Source, identity: Identity, seenAs: string): string {
  return `e${page.call.session.refs.give({ tab: page.tab.number, frameId: frame.id, documentId }, identity, seenAs)}`;
}

export function roleAndName({ role, name }: Described): string {
  return name ? `${role} ${quote(name)}` : role;
}

export function named(page: Page, source: Source, { identity, role, name }: Described): Located {
  const seenAs = roleAndName({ identity, role, name });
  const ref = give(page, source, identity, seenAs);
  const { frame, documentId } = source;
  return { frame, documentId, identity, role, name, key: keyIn(identity), ref, label: `${seenAs} [${ref}]` };
}

/** A line with a ref in place of each placeholder. */
export function withRefs(page: Page, source: Source, text: string): string {
  let from = 0;
  return text.replace(PLACEHOLDER, (match, identity: Identity, at: number) => {
    const seenAs = SEEN_AS.exec(text.slice(from, at))?.[1] ?? 'element';
    from = at + match.length;
    return give(page, source, identity, seenAs);
  });
}

/** A line as it is searched, or shown once its elements are gone. */
export function withoutRefs(text: string): string {
  return text.replace(PLACEHOLDER, '\u0001').replaceAll(' [\u0001]', '');
}
