import { clip, quote } from '../notation.ts';
import { isClickable } from './clickable.ts';
import { Culler } from './culling.ts';
import { elementLine, identityOf, MAX_NAME_LENGTH, mayBeClickable } from './describe.ts';
import { area, overlaps, rectOf } from './geometry.ts';
import { hoverHost } from './hover-reveal.ts';
import { type Draft, joinCells, LineWriter } from './line-writer.ts';
import { hasRef, placeholder, type WalkOptions } from './lines.ts';
import { observe } from './mutations.ts';
import { nameOf } from './names.ts';
import { keyOf } from './nodes.ts';
import { meet } from './probing.ts';
import { beyond, clickableName, letters, wordsOf } from './repeats.ts';
import { CONTAINER_ROLES, CONTROLS, isControlRole, isEditingHost, roleOf } from './roles.ts';
import { statesOf } from './states.ts';
import { shadowOf } from './tree.ts';
import {
  drawsSomething,
  isShown,
  isVisible,
  look,
  type Scope,
  type Sight,
  shownChildren,
  showsText,
  visibleText,
} from './visibility.ts';

const MAX_HOVER_CONTROLS = 6;
const CELL_ROLES = /^(cell|gridcell|columnheader|rowheader)$/;
/** These get a line only when they have a name. */
const NAMELESS_IS_PLAIN = /^(form|region|group|table)$/;

/** Turns the rendered page into lines, in reading order. */
export class Walker {
  readonly out = new LineWriter();
  readonly culler: Culler;
  /** Elements that were walked ahead of their turn. */
  readonly done = new Set<Element>();
  /** Above zero inside something that is written as one line, of which no part may be culled. */
  private atomic = 0;

  constructor(
    private readonly options: WalkOptions,
    top: Element[] = [],
  ) {
    this.culler = new Culler(options, this.out, top);
  }

  visit(el: Element, scope: Scope): void {
    if (this.done.has(el)) return;
    const sight = look(el, scope);
    if (!sight || sight.faint) {
      this.hidden(el, scope);
      return;
    }
    const role = roleOf(el);
    if (!this.atomic && this.culler.skips(el, role, sight)) {
      this.out.flush();
      return;
    }
    if (!sight.visible && this.revealed(el, scope)) return;
    if (CELL_ROLES.test(role) && this.atomic) this.line(el, sight, '', { cell: true });
    if (isControlRole(role) || isEditingHost(el)) this.control(el, role || 'textbox', sight);
    else {
      meet(el, sight.rect);
      this.structure(el, role, sight);
    }
  }

  private structure(el: Element, role: string, sight: Sight): void {
    if (role === 'row') this.row(el, sight);
    else if (
      (mayBeClickable(role) || role === 'columnheader') &&
      isClickable(el, sight.style, sight.rect) &&
      isShown(sight)
    ) {
      this.clickable(el, role, sight);
    } else if (role === 'heading') this.heading(el, sight);
    else if (/^(img|iframe|canvas|video|audio|progressbar|meter)$/.test(role)) this.leaf(el, role, sight);
    else if (CONTAINER_ROLES.has(role) || sight.scrolls) this.container(el, role, sight);
    else if (el instanceof HTMLLabelElement && el.control) this.label(el, el.control, sight);
    else this.flow(el, sight);
  }

  private line(el: Element, sight: Pick<Sight, 'rect' | 'own'>, text: string, more?: Partial<Draft>): void {
    this.out.flush();
    this.out.push({ key: keyOf(el), depth: this.out.depth, text, near: overlaps(sight.rect, sight.own.view), ...more });
  }

  private lineFor(el: Element, role: string, name: string, shownAs = role): string {
    const identity = identityOf(el, roleOf(el), isControlRole(role) ? name : undefined);
    return elementLine(el, { identity, role: shownAs, name }, this.options);
  }

  private children(el: Element, sight: Sight): void {
    const shadow = shadowOf(el);
    if (shadow) observe(shadow);
    let readable: boolean | undefined;
    for (const child of (!this.atomic && this.culler.window(el, sight.inner.view)) || shownChildren(el, sight)) {
      if (!this.atomic && this.culler.passes(child)) continue;
      if (child instanceof Element) this.visit(child, sight.inner);
      else if (child instanceof Text) {
        const { data } = child;
        const keepsLines =
          data.includes('\n') &&
          (this.out.isInRun || data.trim() !== '') &&
          sight.style.whiteSpaceCollapse !== 'collapse';
        if (data.trim()) readable ??= showsText(el, sight);
        if (readable !== false)
          this.out.text(child, keepsLines ? data : data.replaceAll('\n', ' '), sight.rect, sight.inner.view);
      }
    }
  }

  private flow(el: Element, sight: Sight): void {
    const inline = el.localName !== 'br' && /^(inline|contents|ruby|math)/.test(sight.display);
    const apart = () => (inline ? sight.display.startsWith('inline-') && this.out.space() : this.out.flush());
    apart();
    this.children(el, sight);
    apart();
  }

  /** The lines of an element's content, to be folded into its own. */
  private inside(el: Element, sight: Sight): Draft[] {
    // A wrapper around a large part of the page is no single line, and must stay within the budget.
    const whole = sight.rect.height < 3 * innerHeight ? 1 : 0;
    return this.out.capture(() => {
      this.atomic += whole;
      this.children(el, sight);
      this.atomic -= whole;
    });
  }

  private emit(lines: Draft[], indent = 0): void {
    for (const line of lines) this.out.push({ ...line, depth: line.depth + indent });
  }

  private control(el: Element, role: string, sight: Sight): void {
    const mayHide = area(sight.rect) === 0 || el.matches('input,select,textarea,[role=textbox]');
    if (!isShown(sight) && !(mayHide && isVisible(el))) {
      if (!mayHide) this.flow(el, sight);
      return;
    }
    const name = nameOf(el, role);
    if (role === 'listbox' && !(el instanceof HTMLSelectElement)) {
      this.nest(el, sight, this.lineFor(el, role, name), { kind: 'container' });
      return;
    }
    const content = el.firstChild ? this.inside(el, sight) : [];
    if (role === 'link' && !content.length && el.textContent?.trim() && !drawsSomething(el)) return;
    if (role === 'gridcell' && content.length === 1 && content[0]?.text.includes(` ${quote(name)} [`)) {
      this.emit(content);
      return;
    }
    const text = this.lineFor(el, role, name);
    this.out.flush();
    const last = this.out.lines.at(-1);
    if (
      last?.words &&
      role !== 'link' &&
      role !== 'button' &&
      (letters(last.words) === letters(name) || text.includes(`near=${last.text}`))
    ) {
      this.out.lines.pop();
    }
    this.line(
      el,
      sight,
      text,
      area(sight.rect) ? {} : { near: sight.rect.top < sight.own.view.bottom && sight.rect.top >= sight.own.view.top },
    );
    const valueIsWhole = text.includes(' value="') && !text.includes('…"');
    this.emit(valueIsWhole ? content.filter((line) => line.words === undefined) : beyond(name, content), 1);
  }

  /** A label's words are in its control's name, so they are not said twice. */
  private label(el: Element, control: Element, sight: Sight): void {
    const content = this.inside(el, sight);
    this.emit(isVisible(control) ? beyond(nameOf(control), content) : content);
  }

  private clickable(el: Element, role: string, sight: Sight): void {
    const content = this.inside(el, sight);
    const keepsRole = role === 'columnheader' || role === 'heading';
    const own = keepsRole || role === 'cell' ? '' : nameOf(el, role);
    // A pointer around nothing but controls adds nothing to them.
    if (!keepsRole && content.length && content.every(hasRef) && (content.length === 1 || !own)) {
      this.emit(content);
      return;
    }
    const name = clickableName(own, role === 'columnheader' ? visibleText(el) : wordsOf(content));
    this.line(el, sight, this.lineFor(el, role, name, keepsRole ? role : 'clickable'));
    const twin = `clickable ${quote(name)} [`;
    this.emit(
      beyond(name, content).filter(({ text }) => !text.startsWith(twin)),
      1,
    );
  }

  private heading(el: Element, sight: Sight): void {
    const [first, ...rest] = this.inside(el, sight);
    if (!first) return;
    // A bracket that opens around a link is left over once the link has its own line.
    const words = rest.length ? first.words?.replace(/\s*[[(]$/, '') : first.words;
    this.line(el, sight, words === undefined ? `heading: ${first.text}` : `heading ${quote(words)}`, {
      kind: 'heading',
    });
    this.emit(rest);
  }

  private leaf(el: Element, role: string, sight: Sight): void {
    if (!isShown(sight)) return;
    const name = nameOf(el, role);
    if (role === 'iframe')
      this.line(el, sight, this.lineFor(el, role, name).replace(/ (class|url|id)=.*/, ''), { kind: 'frame' });
    else if (role === 'canvas') {
      if (area(sight.rect) > 10_000)
        this.line(el, sight, `${this.lineFor(el, role, name)} (a drawing: see it with screenshot)`);
    } else if (role !== 'img') this.line(el, sight, this.lineFor(el, role, name));
    else {
      if (name)
        this.line(el, sight, `img ${quote(clip(name, MAX_NAME_LENGTH))}`, { words: this.atomic ? name : undefined });
      if (el.firstChild) this.emit(beyond(name, this.inside(el, sight)));
    }
  }

  private row(el: Element, sight: Sight): void {
    const content = this.inside(el, sight);
    const cells = joinCells(content);
    const acts = isClickable(el, sight.style, sight.rect);
    if (cells === undefined || (!acts && content.filter((line) => line.cell).length === 1 && el.localName === 'tr')) {
      this.emit(content.filter((line) => !line.cell));
      return;
    }
    const head = [
      'row',
      ...(acts ? [placeholder(identityOf(el, 'row'))] : []),
      ...(el.hasAttribute('role') ? statesOf(el) : []),
    ];
    this.line(el, sight, `${head.join(' ')}: ${cells}`, { row: true });
  }

  private container(el: Element, role: string, sight: Sight): void {
    const name = CONTAINER_ROLES.has(role) ? nameOf(el, role) : '';
    if (sight.scrolls && sight.rect.height > 40) {
      const range = el.scrollHeight - el.clientHeight;
      const place = range > 1 ? `${Math.round((100 * Math.abs(el.scrollTop)) / range)}%` : 'sideways';
      const head = [
        CONTAINER_ROLES.has(role) ? role : 'panel',
        ...(name ? [quote(name)] : []),
        placeholder(identityOf(el)),
      ];
      this.nest(el, sight, `${head.join(' ')} scroll=${place}`, { kind: 'container' });
    } else if (!CONTAINER_ROLES.has(role) || (!name && NAMELESS_IS_PLAIN.test(role))) this.flow(el, sight);
    else {
      const ref = role === 'radiogroup' ? ` ${placeholder(identityOf(el))}` : '';
      this.nest(el, sight, `${name ? `${role} ${quote(clip(name, MAX_NAME_LENGTH))}` : role}${ref}`, {
        kind: 'container',
      });
    }
  }

  private nest(el: Element, sight: Sight, text: string, more: Partial<Draft>): void {
    this.line(el, sight, text, more);
    const count = this.out.lines.length;
    this.out.depth++;
    this.children(el, sight);
    this.out.flush();
    this.out.depth--;
    // A large empty panel is a surface to drop on, such as an editor's canvas.
    const isSurface =
      sight.scrolls && area(sight.rect) > 0.2 * innerWidth * innerHeight && overlaps(sight.rect, sight.own.view);
    if (this.out.lines.length === count && !isSurface) this.out.lines.pop();
  }

  /** Something unrendered or transparent may still be a restyled control, or appear on hover. */
  private hidden(el: Element, scope: Scope): void {
    const only = el.childElementCount === 1 ? el.firstElementChild : null;
    const field = only?.matches('input[role=combobox]') ? only : el;
    const role = field.matches('input,select,textarea') && isVisible(field) && roleOf(field);
    const around = role && el.parentElement;
    if (role && around)
      this.line(field, { rect: rectOf(around), own: scope }, this.lineFor(field, role, nameOf(field, role)));
    else this.revealed(el, scope);
  }

  private revealed(el: Element, scope: Scope): boolean {
    if (!el.firstChild && !el.matches(CONTROLS)) return false;
    const controls = el.matches(CONTROLS) ? [el] : [...el.querySelectorAll(CONTROLS)];
    const host = controls.length > 0 && controls.length <= MAX_HOVER_CONTROLS && hoverHost(el);
    if (!host) return false;
    for (const control of controls) {
      const role = roleOf(control);
      if (role)
        this.line(control, { rect: rectOf(host), own: scope }, this.lineFor(control, role, nameOf(control, role)));
    }
    return true;
  }
}
