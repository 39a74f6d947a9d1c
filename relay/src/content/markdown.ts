import { createDocument } from '@mixmark-io/domino';
import { squash } from '@tabwire/shared/notation';
import type { Copy } from '@tabwire/shared/runtime/content/copy';
import Turndown from 'turndown';
import { type Grid, gridOf, headings, isTable } from './grid.ts';
import { markdownTable } from './sheets.ts';
import { plainText } from './text.ts';
import { addressOf, descendants, lineOf, roleOf } from './tree.ts';

const BLOCKS = /^(h[1-6]|p|ul|ol|li|blockquote|hr)$/;
const MARKS = /^(a|b|strong|i|em|del|s|code|br)$/;
/** A table with a cell longer than this, and no headings, lays out a page. */
const LONG_CELL = 500;

/** Gives the address to print for a link, or none. */
export type Addresses = (url: string) => string | undefined;

/** Only what would otherwise be read as markup: backslashes cost tokens, and spoil names such as `user_id`. */
function escapeText(text: string): string {
  return text
    .replace(/\\(?=[!-/:-@[-`{-~])|[`*]|(?<![\p{L}\d])_|_(?![\p{L}\d])|\](?=\()|<(?=[a-z/!])/giu, '\\$&')
    .replace(/^(#{1,6} |[-+] |>|-{3}|={3}|~~~)/, '\\$1')
    .replace(/^(\d+)\. /, '$1\\. ');
}

function codeBlock(copy: Copy): string {
  const code = plainText({ ...copy, preformatted: true });
  const marked = descendants(copy, ({ attributes }) => /\blang(uage)?-/.test(attributes.class ?? ''))[0];
  const language = /\blang(?:uage)?-([\w+#-]+)/.exec(marked?.attributes.class ?? '')?.[1] ?? '';
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${code}\n${fence}`;
}

function isLayout({ head, body, width }: Grid): boolean {
  if (head.length && width > 1) return false;
  const holdsMuch = (cell?: Copy) =>
    cell &&
    (lineOf(cell).length > LONG_CELL || descendants(cell, (part) => isTable(part) || /^h\d$/.test(part.tag))[0]);
  return width < 2 || body.length < 2 || body.some(({ cells }) => cells.some(holdsMuch));
}

/** Writes Markdown. Turndown goes by tag names, so each part is given the tag of what it looks like. */
class Writer {
  readonly #document = createDocument();
  readonly #turndown = new Turndown({ headingStyle: 'atx', hr: '---', emDelimiter: '*', br: '' });

  constructor(private readonly addresses: Addresses) {
    this.#turndown.escape = escapeText;
    const rule = (filter: Turndown.Filter, replacement: (content: string, node: HTMLElement) => string) =>
      this.#turndown.addRule(String(filter), { filter, replacement });
    rule('img', (_, node) => node.getAttribute('alt') ?? '');
    rule(['del', 's'], (content) => `~~${content}~~`);
    rule('a', (content, node) => {
      const heading = /^\s*(#+ )/.exec(content)?.[1] ?? '';
      const text = squash(content.replace(/^\s*(#+|-) /gm, ' '));
      const link = text && `[${text}](${node.getAttribute('href')})`;
      return heading ? `\n\n${heading}${link}\n\n` : link;
    });
    rule('li', (content, node) => {
      const mark = node.getAttribute('data-mark') ?? '- ';
      const text = content.trim().replace(/\n+/g, (breaks) => `${breaks}${' '.repeat(mark.length)}`);
      return text && `${mark}${text}\n`;
    });
  }

  write(copy: Copy): string {
    const root = this.#document.createElement('div');
    this.#append(root, copy);
    return this.#turndown.turndown(root);
  }

  #cell(cell: Copy): string {
    const isMarked = descendants(cell, (part) => addressOf(part) || /^(code|del|s)$/.test(part.tag)).length > 0;
    const flat = (copy: Copy): Copy => ({
      tag: MARKS.test(copy.tag) || copy.tag === 'img' ? copy.tag : 'span',
      attributes: { ...copy.attributes, role: '' },
      flow: copy.flow && 'apart',
      children: copy.children.map((child) => (typeof child === 'string' ? child : flat(child))),
    });
    return isMarked ? squash(this.write(flat(cell))) : lineOf(cell);
  }

  #table(table: Copy): string | undefined {
    const grid = gridOf(table);
    if (isLayout(grid)) return undefined;
    const rows = grid.body.map(({ cells }) =>
      Array.from({ length: grid.width }, (_, at) => {
        const cell = cells[at];
        return cell && cell !== cells[at - 1] ? this.#cell(cell) : '';
      }),
    );
    const caption = table.children.find((child) => typeof child !== 'string' && child.tag === 'caption');
    return `${caption ? `${escapeText(lineOf(caption))}\n\n` : ''}${markdownTable(headings(grid), rows).join('\n')}`;
  }

  #add(parent: Element, tag: string): Element {
    return parent.appendChild(this.#document.createElement(tag));
  }

  #text(parent: Element, text: string): void {
    parent.appendChild(this.#document.createTextNode(text));
  }

  /** Markdown that is written already. It travels as a picture's text, which Turndown neither trims nor escapes. */
  #written(parent: Element, markdown: string): void {
    this.#add(parent, 'img').setAttribute('alt', markdown);
  }

  #tagFor(copy: Copy): string {
    const role = roleOf(copy);
    if (role === 'heading') return `h${/^[1-6]$/.exec(copy.attributes['aria-level'] ?? '')?.[0] ?? 2}`;
    if (BLOCKS.test(copy.tag) || MARKS.test(copy.tag)) return copy.tag;
    return role === 'list' ? 'ul' : role === 'listitem' ? 'li' : 'span';
  }

  #append(parent: Element, copy: Copy, inHeading = false): void {
    const { attributes, children, preformatted } = copy;
    const written = copy.tag === 'pre' ? codeBlock(copy) : isTable(copy) && this.#table(copy);
    if (written) {
      this.#written(this.#add(parent, 'div'), written);
      return;
    }
    let tag = this.#tagFor(copy);
    const address = tag === 'a' && this.addresses(addressOf(copy) ?? '');
    if (tag === 'a' && !address) tag = 'span';
    const flow = inHeading && (copy.flow || tag === 'br') ? 'apart' : copy.flow;
    if (inHeading && (BLOCKS.test(tag) || tag === 'br')) tag = 'span';
    if (flow === 'apart') this.#text(parent, ' ');
    const isPlainBlock = flow === 'block' && tag === 'span';
    const around = flow === 'block' && MARKS.test(tag) ? this.#add(parent, 'div') : parent;
    const el = this.#add(around, isPlainBlock ? 'div' : tag);
    if (address)
      el.setAttribute(
        'href',
        address.replace(/[() ]/g, (char) => `%${char.charCodeAt(0).toString(16)}`),
      );
    const alt = copy.tag === 'img' && squash(attributes.alt ?? '');
    if (alt) this.#written(el, `![${escapeText(alt)}]`);
    for (const child of children) {
      if (typeof child !== 'string') this.#append(el, child, inHeading || /^h\d$/.test(tag));
      else {
        for (const [at, line] of (preformatted ? child.split('\n') : [child]).entries()) {
          if (at > 0) this.#add(el, 'br');
          this.#text(el, line.replaceAll('\u00a0', ' '));
        }
      }
    }
    if (tag === 'ol') {
      const start = Number.parseInt(attributes.start ?? '', 10) || 1;
      Array.from(el.children).forEach((item, at) => void item.setAttribute('data-mark', `${start + at}. `));
    }
    if (flow === 'apart') this.#text(parent, ' ');
  }
}

export function markdownOf(copy: Copy, addresses: Addresses): string {
  return new Writer(addresses).write(copy).replace(/\n[ \t]+(?=\n)/g, '\n');
}
