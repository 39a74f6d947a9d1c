import type { Target } from './devtools.ts';
import { run, until } from './processes.ts';
import { Screen } from './screen.ts';
import type { Tabwire } from './tabwire.ts';

export interface Point {
  x: number;
  y: number;
}

/** The person at the window. Their keys come from the X server, as a keyboard's do. */
export class User {
  #tab?: Target;

  constructor(private readonly t: Tabwire) {}

  /** The tab that they last turned to. */
  get tab(): Target {
    return this.#tab ?? this.t.chrome.userTab;
  }

  /** Opens the address in a new tab in front. Returns Chrome's id for it. */
  async visit(url: string): Promise<number> {
    const { chrome } = this.t;
    const id = await chrome.inWorker<number>(
      `chrome.tabs.create({ url: ${JSON.stringify(url)} }).then(({ id }) => id)`,
    );
    await until(url, () => chrome.inWorker(`chrome.tabs.get(${id}).then(({ status }) => status === 'complete')`));
    await this.turnTo(url);
    return id;
  }

  /** Waits for the tab with that address to be in front, and takes it as theirs. */
  async turnTo(url: string): Promise<void> {
    const { chrome } = this.t;
    await until(`${url} to be in front`, async () => (await chrome.activeUrl()) === url);
    this.#tab = await chrome.cdp.target((target) => target.type === 'page' && target.url === url);
  }

  eval<T = unknown>(code: string): Promise<T> {
    return this.t.chrome.cdp.evaluate<T>(this.tab, code);
  }

  /** Keys as xdotool names them, such as `alt+shift+m` or `Return`. */
  press(...keys: string[]): Promise<void> {
    return this.#xdotool('key', ...keys);
  }

  type(text: string): Promise<void> {
    return this.#xdotool('type', text);
  }

  /** The middle of what a selector finds in the tab's top frame. */
  middleOf(selector: string): Promise<Point> {
    return this.eval(`(({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 }))(
      document.querySelector(${JSON.stringify(selector)}).getBoundingClientRect())`);
  }

  async hover(where: string | Point): Promise<void> {
    await this.#mouse('mouseMoved', typeof where === 'string' ? await this.middleOf(where) : where);
  }

  async click(where: string | Point): Promise<void> {
    const point = typeof where === 'string' ? await this.middleOf(where) : where;
    await this.drag(point, point);
  }

  async drag(from: Point, to: Point): Promise<void> {
    const { cdp } = this.t.chrome;
    const sessionId = await cdp.attach(this.tab);
    const held = { button: 'left', buttons: 1, clickCount: 1 };
    for (const event of [
      { type: 'mouseMoved', ...from },
      { type: 'mousePressed', ...from, ...held },
      { type: 'mouseMoved', ...to, ...held },
      { type: 'mouseReleased', ...to, ...held, buttons: 0 },
    ]) {
      await cdp.send('Input.dispatchMouseEvent', event, sessionId);
    }
    await cdp.send('Target.detachFromTarget', { sessionId });
  }

  /** Drags sideways with the real pointer, from a point of the screen. */
  async dragOnScreen({ x, y }: Point, dx: number): Promise<void> {
    const steps = [1, 2, 3, 4].flatMap((step) => ['mousemove', x + (dx * step) / 4, y]);
    await this.#xdotool(...['mousemove', x, y, 'mousedown', 1, ...steps, 'mouseup', 1].map(String));
  }

  /** Presses the shortcut, and waits until the modal's text box has the focus. */
  async openModal(): Promise<Screen> {
    await this.press('alt+shift+m');
    return this.modal();
  }

  async modal(): Promise<Screen> {
    const { cdp } = this.t.chrome;
    const target = await cdp.target('/hint/index.html#tab=');
    const modal = new Screen(cdp, target, target.type === 'page' ? target : this.tab);
    await until('the modal to take the focus', () =>
      modal.eval('document.hasFocus() && document.activeElement?.localName === "textarea"'),
    );
    return modal;
  }

  async modalClosed(): Promise<void> {
    const isModal = ({ url }: Target) => url.includes('/hint/index.html#tab=');
    await until('the modal to close', async () => !(await this.t.chrome.cdp.targets()).some(isModal));
  }

  /** Writes a hint about the elements, and sends it. */
  async sendHint(text: string, ...picks: (string | Point)[]): Promise<void> {
    const modal = await this.openModal();
    for (const pick of picks) await this.pick(modal, pick);
    await this.type(text);
    await this.press('Return');
    await this.modalClosed();
  }

  async pick(modal: Screen, where: string | Point): Promise<void> {
    const count = 'document.querySelectorAll(".picks li").length';
    const before = await modal.eval(count);
    await this.click(where);
    await until('the pick', () => modal.eval(`${count} !== ${before} && document.hasFocus()`));
  }

  /** The real side panel, opened by its shortcut unless it is open. */
  async openPanel(): Promise<Screen> {
    const { cdp } = this.t.chrome;
    const isPanel = ({ url }: Target) => url.endsWith('/panel/index.html');
    const wasOpen = (await cdp.targets()).some(isPanel);
    if (!wasOpen) await this.press('alt+shift+k');
    const panel = new Screen(cdp, await cdp.target(isPanel));
    // Chrome gives it the focus a moment after it has loaded.
    await until('the panel', async () => (await panel.text()) && (wasOpen || panel.eval('document.hasFocus()')));
    return panel;
  }

  /** Saves what they see of the whole window. It needs ImageMagick. */
  photograph(path: string): Promise<void> {
    return this.#onDisplay('import', ['-window', 'root', '-crop', '1280x900+0+0', '+repage', '-strip', path]);
  }

  async #mouse(type: string, point: Point): Promise<void> {
    await this.t.chrome.cdp.sendTo(this.tab, 'Input.dispatchMouseEvent', { type, ...point });
  }

  #xdotool(...args: string[]): Promise<void> {
    // With no window manager, keys go to the window under the pointer, so it rests on the tab strip.
    return this.#onDisplay('xdotool', ['mousemove', '1272', '12', ...args]);
  }

  async #onDisplay(tool: string, args: string[]): Promise<void> {
    const { code, stderr } = await run(tool, args, { env: { ...process.env, DISPLAY: this.t.chrome.display } });
    if (code !== 0) throw new Error(`${tool} failed: ${stderr}`);
  }
}
