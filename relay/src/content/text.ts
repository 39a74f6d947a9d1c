// A copy of a page as plain text, and as HTML.
import type { Copy } from '@tabwire/shared/runtime/content/copy';
import { descendants, lineOf, roleOf } from './tree.ts';

const PARAGRAPHS = /^(p|h[1-6]|pre|blockquote|table|ul|ol)$/;
const VOID = /^(img|br|hr|input)$/;
const isCell = (copy: Copy) => /^(cell|gridcell|columnheader|rowheader)$/.test(roleOf(copy));

/** The text with the line breaks that a person sees. A table's cells are parted by tabs. */
export function plainText(root: Copy): string {
  const parts: string[] = [];
  let [breaks, space] = [0, false];
  const put = (text: string) => {
    if (parts.length) parts.push(breaks ? '\n'.repeat(breaks) : space ? ' ' : '');
    parts.push(text);
    [breaks, space] = [0, false];
  };
  const part = ({ tag, flow }: Copy) => {
    const ended = parts.at(-1)?.endsWith('\n') ? 1 : 0;
    if (flow === 'block') breaks = Math.max(breaks, (PARAGRAPHS.test(tag) ? 2 : 1) - ended);
    else if (flow === 'apart') space = true;
  };
  const visit = (copy: Copy, inPre: boolean): void => {
    const cells = roleOf(copy) === 'row' ? descendants(copy, isCell).map(lineOf) : [];
    const keepsSpaces = inPre || copy.tag === 'pre' || copy.preformatted === true;
    part(copy);
    if (copy.tag === 'br') breaks++;
    if (cells.length > 1 && cells.every((cell) => cell.length < 500)) put(cells.join('\t'));
    else {
      for (const child of copy.children) {
        if (typeof child !== 'string') visit(child, inPre || copy.tag === 'pre');
        else if (keepsSpaces) put(child);
        else {
          const words = child.replace(/[ \t\r\n\f]+/g, ' ');
          space ||= words.startsWith(' ');
          if (words.trim()) put(words.replace(/^ | $/g, ''));
          space ||= words.endsWith(' ');
        }
      }
    }
    part(copy);
  };
  visit(root, false);
  return parts.join('').replace(/^\n+/, '').trimEnd();
}

function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
}

function markup(copy: Copy): string {
  const { tag, children, flow, preformatted } = copy;
  const value = tag === 'input' && lineOf(copy);
  const state = value === '☑' ? { checked: '' } : value && value !== '☐' && { value };
  const attributes = Object.entries({ ...copy.attributes, ...state }).map(
    ([name, text]) => ` ${name}="${escapeHtml(text).replaceAll('"', '&quot;')}"`,
  );
  const content = children.map((child) =>
    typeof child === 'string' ? escapeHtml(preformatted ? child : child.replace(/[ \t\r\n]+/g, ' ')) : markup(child),
  );
  const start = `${flow === 'block' && !preformatted && !isCell(copy) ? '\n' : ''}<${tag}${attributes.join('')}>`;
  return VOID.test(tag) ? start : `${start}${content.join('')}</${tag}>`;
}

/** HTML without scripts, styles or anything hidden, with a line for each block. */
export function htmlOf(copy: Copy): string {
  return markup(copy).replace(/ +\n</g, '\n<').trim();
}
