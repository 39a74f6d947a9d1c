// Keeps the cost of a walk to what it returns, by deciding which subtrees need no visit.
import { area, overlaps, type Region } from './geometry.ts';
import type { LineWriter } from './line-writer.ts';
import type { WalkOptions } from './lines.ts';
import { liveNode } from './nodes.ts';
import { lineage, parentOf, shadowOf } from './tree.ts';
import type { Sight } from './visibility.ts';

const LONG_LIST = 150;
const ROWS = 'tr,li,[role=row],[role=listitem]';
const SIDE_MATTER = /^(navigation|complementary|banner)$/;

export class Culler {
  above = false;
  below = false;
  rowsBelow = 0;
  /** The lineage of elements seen on top in the viewport, which are visited wherever their ancestors are. */
  private readonly pinned: Set<Element>;
  /** The nodes that lead to where an onward walk starts, until it gets there. */
  private seeking?: { node: Node; path: Set<Node> };
  private readonly maxLength: number;

  constructor(
    private readonly options: WalkOptions,
    private readonly out: LineWriter,
    top: Element[],
  ) {
    this.maxLength = options.maxLength ?? Infinity;
    this.pinned = new Set(top.flatMap((el) => [...lineage(el)]));
    const node = options.from === undefined ? undefined : liveNode(Math.floor(options.from));
    if (node) this.seeking = { node, path: new Set([node, ...lineage(node)]) };
  }

  private get spent(): boolean {
    const { nearLength, farLength } = this.out;
    if (this.options.mode === 'screen') return nearLength > this.maxLength;
    return nearLength + farLength > this.maxLength;
  }

  /** Whether a node comes before the start of an onward walk, or after the budget's end. */
  passes(node: Node): boolean {
    if (this.seeking) {
      if (!this.seeking.path.has(node)) return true;
      if (node === this.seeking.node) this.seeking = undefined;
    }
    if (!this.spent) return false;
    if (node instanceof Element) this.leaveBelow(node);
    return true;
  }

  /** Whether a block lies outside the viewport, with no budget for it. */
  skips(el: Element, role: string, { rect, own, display, style }: Sight): boolean {
    if (this.options.mode !== 'screen' || display.startsWith('inline') || display === 'contents') return false;
    if (area(rect) === 0 || overlaps(rect, own.view) || this.pinned.has(el)) return false;
    if (rect.bottom <= own.view.top + 1) {
      if (
        style.overflow === 'visible' &&
        rect.top + el.scrollHeight > own.view.top + 1 &&
        el.scrollHeight > rect.height + 2
      )
        return false;
      this.above ||= overlaps(rect, own.reach) && Boolean(el.firstChild);
      return true;
    }
    const hasRoom = !this.options.viewportFirst && this.out.farLength <= this.maxLength;
    if (hasRoom && !SIDE_MATTER.test(role)) return false;
    if (overlaps(rect, own.reach) && el.firstChild) this.leaveBelow(el);
    return true;
  }

  private leaveBelow(el: Element): void {
    this.below = true;
    if (el.matches(ROWS)) this.rowsBelow++;
  }

  /** The children of a long list that can matter, found by bisection. Nothing when it is not such a list. */
  window(list: Element, view: Region): Iterable<Node> | undefined {
    if (this.options.mode === 'whole' || list.childElementCount < LONG_LIST || shadowOf(list)) return undefined;
    const items = list.children;
    if (this.options.mode === 'onward') {
      const sought = [...(this.seeking?.path ?? [])].find((node) => node !== list && parentOf(node) === list);
      return this.walkOn(list, sought ?? list.firstChild, () => this.spent);
    }
    const edge = (index: number) => items[Math.floor(index)]?.getBoundingClientRect() ?? new DOMRect();
    const marks = [1, items.length / 2, items.length - 3].map(edge);
    const isColumn = marks.every((mark, index) => area(mark) > 0 && mark.top > (marks[index - 1]?.top ?? -Infinity));
    if (!isColumn) return undefined;
    let [low, high] = [0, items.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      const box = edge(middle);
      if (area(box) > 0 && box.bottom <= view.top) low = middle + 1;
      else high = middle;
    }
    this.above ||= low > 0;
    const full = () => this.options.viewportFirst || this.out.farLength > this.maxLength;
    const done = (el: Element) => this.spent || (Boolean(full()) && el.getBoundingClientRect().top > view.bottom);
    return this.walkOn(list, low ? (items[low] ?? null) : list.firstChild, done, low);
  }

  private *walkOn(
    list: Element,
    first: Node | null,
    done: (el: Element) => boolean,
    skipped?: number,
  ): Generator<Node> {
    const pinned = [...this.pinned].filter((el) => el.parentElement === list);
    const side = (node: Node, bit: number) => pinned.filter((el) => node.compareDocumentPosition(el) & bit);
    if (first && skipped) yield* side(first, Node.DOCUMENT_POSITION_PRECEDING);
    let index = skipped;
    for (let node = first; node; node = node.nextSibling) {
      if (node instanceof Element && done(node)) {
        this.below = true;
        index ??= Array.prototype.indexOf.call(list.children, node);
        if (node.matches(ROWS)) this.rowsBelow += list.childElementCount - index;
        yield* side(node, Node.DOCUMENT_POSITION_FOLLOWING);
        return;
      }
      if (node instanceof Element && index !== undefined) index++;
      yield node;
    }
  }
}
