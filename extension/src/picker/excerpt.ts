import { clip, squash } from '@tabwire/shared/notation';
import { isVisible } from '@tabwire/shared/runtime/visibility';

const MAX_LENGTH = 300;
const MAX_DEPTH = 2;
/** A field's value, and anything named like a credential, stays in the page. */
const PRIVATE_ATTRIBUTE = /^(value|srcdoc|nonce)$|token|secret|passw|csrf|api-?key/i;
const ADDRESS_ATTRIBUTE = /^(href|src|action)$/;
const VOID_TAG = /^(area|br|col|embed|hr|img|input|source|track|wbr)$/;

function markup(node: Node, depth: number): string {
  if (node instanceof Text) return clip(node.data.replace(/\s+/g, ' '), 80);
  if (!(node instanceof Element) || (depth > 0 && !isVisible(node))) return '';
  const attributes = [...node.attributes]
    .filter(({ name }) => !PRIVATE_ATTRIBUTE.test(name))
    .map(({ name, value }) => {
      const shown = ADDRESS_ATTRIBUTE.test(name) ? value.replace(/\?.+/s, '?…') : value;
      return shown ? ` ${name}="${clip(shown, 80)}"` : ` ${name}`;
    });
  const open = `<${node.localName}${attributes.join('')}>`;
  if (VOID_TAG.test(node.localName)) return open;
  const shallow = depth === MAX_DEPTH || node.matches('svg,textarea');
  const children = [...node.childNodes].slice(0, 12);
  const inner = shallow && children.length ? '…' : children.map((child) => markup(child, depth + 1)).join('');
  return `${open}${inner}</${node.localName}>`;
}

/** A little of the element's HTML: enough to find it in the source. */
export function excerptOf(element: Element): string {
  return clip(squash(markup(element, 0)), MAX_LENGTH);
}
