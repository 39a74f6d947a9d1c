// Tells a page's content from its furniture. It goes by what the page declares, and errs towards keeping.
import type { Copy } from '@tabwire/shared/runtime/content/copy';
import { addressOf, descendants, isFrame, lineOf, roleOf } from './tree.ts';

const FURNITURE_ROLES = /^(navigation|search|menubar|banner|contentinfo)$/;
const FURNITURE_NAMES =
  /(^|[^a-z])(nav|navbar|navigation|navbox|menu|sidebar|breadcrumbs?|footer|header|masthead|share|social|related|toc)([^a-z]|$)/i;

function sizeOf(copy: Copy): { all: number; prose: number } {
  const all = lineOf(copy).length;
  const linked = descendants(copy, addressOf).reduce((sum, link) => sum + lineOf(link).length, 0);
  return { all, prose: all - linked };
}

function isFurniture(copy: Copy, inContent: boolean): boolean {
  const { tag, attributes } = copy;
  const role = roleOf(copy);
  const isEdge = !inContent && (tag === 'header' || tag === 'footer' || role === 'complementary');
  const isNamed = role === 'complementary' || FURNITURE_NAMES.test(`${attributes.id} ${attributes.class}`);
  if (copy.flow !== 'block' || /^(t[rdh]|thead|tfoot|h\d|p|li)$/.test(tag)) return false;
  if (!isEdge && !isNamed && !FURNITURE_ROLES.test(role)) return false;
  if (descendants(copy, (part) => part.tag === 'h1' && !descendants(part, addressOf).length).length) return false;
  if (isEdge || FURNITURE_ROLES.test(role)) return true;
  const { all, prose } = sizeOf(copy);
  return prose < all * 0.4 && descendants(copy, addressOf).length > 2;
}

function withoutFurniture(copy: Copy, inContent: boolean): Copy {
  const inside = inContent || copy.tag === 'section' || /^(main|article)$/.test(roleOf(copy));
  const children = copy.children.flatMap<Copy | string>((child) => {
    if (typeof child === 'string') return child;
    return isFurniture(child, inside) ? ' ' : withoutFurniture(child, inside);
  });
  return { ...copy, children };
}

/** The part with that role that holds at least `share` of the page's prose. The landmarks of an iframe are its own. */
function dominant(page: Copy, role: string, share: number): Copy | undefined {
  const least = sizeOf(page).prose * share;
  const parts = descendants(page, (copy) => roleOf(copy) === role || isFrame(copy));
  const [only, ...others] = parts.filter((part) => roleOf(part) === role && sizeOf(part).prose > least / 4);
  return only && !others.length && sizeOf(only).prose > least ? only : undefined;
}

/** The main content, and whether any text was left out for it. */
export function mainContent(page: Copy): { root: Copy; partial: boolean } {
  const root = withoutFurniture(dominant(page, 'main', 0.1) ?? dominant(page, 'article', 0.6) ?? page, false);
  const kept = lineOf(root).length;
  return kept === 0 ? { root: page, partial: false } : { root, partial: kept < lineOf(page).length };
}
