// A copy of a page that was fetched and never rendered. Only what its own markup hides can be left out.
import { createDocument } from '@mixmark-io/domino';
import type { Copy } from '@tabwire/shared/runtime/content/copy';

const UNSHOWN =
  /^(head|(no)?script|style|template|svg|iframe|object|canvas|video|audio|input|select|textarea|datalist)$/;
const HIDING_STYLE = /(^|;)\s*(display\s*:\s*none|visibility\s*:\s*hidden|(opacity|font-size)\s*:\s*0(px)?\s*(!|;|$))/i;
const BLOCKS =
  /^(address|article|aside|blockquote|body|caption|center|d[dlt]|details|div|fieldset|fig\w+|footer|form|h[1-6r]|header|legend|li|main|menu|nav|[ou]l|p|pre|section|summary|t(able|body|foot|head|[dhr]))$/;

function isHidden(el: Element): boolean {
  return (
    UNSHOWN.test(el.localName) ||
    el.hasAttribute('hidden') ||
    (el.localName === 'dialog' && !el.hasAttribute('open')) ||
    HIDING_STYLE.test(el.getAttribute('style') ?? '')
  );
}

export function copyOfSource(html: string, url: string): { root: Copy; title: string } {
  const document = createDocument(html, true);
  const base = URL.parse(document.querySelector('base[href]')?.getAttribute('href') ?? '', url) ?? url;
  const copy = (el: Element): Copy => {
    const attributes = Object.fromEntries(Array.from(el.attributes, ({ name, value }) => [name, value]));
    if (attributes.href !== undefined) attributes.href = URL.parse(attributes.href, base)?.href ?? '';
    const children = Array.from(el.childNodes).flatMap<Copy | string>((node) => {
      if (node.nodeType === node.TEXT_NODE) return node.nodeValue ?? '';
      return node.nodeType === node.ELEMENT_NODE && !isHidden(node as Element) ? copy(node as Element) : [];
    });
    return { tag: el.localName, attributes, children, flow: BLOCKS.test(el.localName) ? 'block' : undefined };
  };
  return { root: copy(document.body ?? document.documentElement), title: document.title };
}
