// A hint as the agent reads it: the user's words in a fence of their own, and all that the page supplied in quotes.
import { bare, clip, quote } from '@tabwire/shared/notation';
import type { Hint } from './inbox.ts';

type Pick = Hint['picks'][number];

/** Where a hint's tab and elements are in the session that receives it. */
export interface Placement {
  tab?: number;
  /** By the pick's id. */
  refs: Record<string, string>;
  /** Why some or all of the elements have no ref. */
  caveat?: string;
}

/** The user's own words. No page can write this fence, since `defang` breaks it wherever page text is printed. */
export function userWords(tag: 'user-hint' | 'user-reply', text: string): string {
  return `<${tag}>\n${text.replace(/<(?=\/?\s*(user-|page-text))/gi, '&lt;')}\n</${tag}>`;
}

export function pickLabel({ role, name }: Pick): string {
  return name ? `${bare(role)} ${quote(name)}` : bare(role);
}

function componentWords({ framework, name, owners, file, line }: NonNullable<Pick['component']>): string {
  const chain = [name, ...owners.slice(0, 3)].flatMap((part) => (part ? quote(clip(part, 80)) : [])).join(' in ');
  const source = file && `at ${quote(`${clip(file, 300)}${line ? `:${line}` : ''}`)}`;
  return [`${framework} component`, chain, source].filter(Boolean).join(' ');
}

function pickLines(pick: Pick, index: number, ref?: string): string[] {
  const { selectors, box, frameUrl, component, html, picture } = pick;
  const first = [
    `${index + 1}. ${pickLabel(pick)}`,
    ref && `[${ref}]`,
    selectors.length > 0 && `css=${quote(selectors.join(' >>> '))}`,
    `box=${[box.x, box.y, box.width, box.height].map(Math.round).join()}`,
    frameUrl && `frame=${quote(clip(frameUrl, 200))}`,
  ];
  const details = [
    component && componentWords(component),
    html && `html=${quote(html)}`,
    picture && `picture: ${picture}`,
  ];
  return [first.filter(Boolean).join(' '), ...details.flatMap((line) => (line ? `   ${line}` : []))];
}

export function hintText(hint: Hint, { tab, refs, caveat }: Placement): string {
  const page = [hint.title && quote(clip(hint.title, 120)), bare(clip(hint.url, 500)), tab && `tab ${tab}`];
  return [
    `Hint ${hint.id} from the user${hint.state === 'queued' ? '' : ` (${hint.state} earlier)`} · ${page.filter(Boolean).join(' · ')}`,
    hint.text && userWords('user-hint', hint.text),
    hint.picks.length > 0 && 'They pointed at (quoted text is from the page):',
    ...hint.picks.flatMap((pick, index) => pickLines(pick, index, refs[pick.id])),
    caveat,
  ]
    .filter(Boolean)
    .join('\n');
}
