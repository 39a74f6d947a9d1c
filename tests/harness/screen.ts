import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { DevTools, Target } from './devtools.ts';
import { until } from './processes.ts';

const AXE = createRequire(new URL('../../relay/package.json', import.meta.url)).resolve('axe-core/axe.min.js');

/** Finds an enabled control by its words, in the first card that holds the text `within`. Runs in the screen. */
function control(words: string, within = ''): HTMLElement | undefined {
  const controls = [...document.querySelectorAll<HTMLElement>(':is(button, input, select, textarea):enabled')];
  const named = controls.flatMap((element) => {
    const name = element.ariaLabel ?? (element.closest('label') ?? element).textContent?.replace('↵', '').trim();
    const isWithin = !within || element.closest('.card')?.textContent?.includes(within);
    return isWithin && name?.startsWith(words) ? [{ element, name }] : [];
  });
  return (named.find(({ name }) => name === words) ?? named[0])?.element;
}

/** One of the extension's own pages: the side panel or the hint modal. */
export class Screen {
  constructor(
    private readonly cdp: DevTools,
    readonly target: Target,
    /** Where its input goes: for a frame, the tab. */
    private readonly host: Target = target,
  ) {}

  eval<T = unknown>(code: string): Promise<T> {
    return this.cdp.evaluate<T>(this.target, code);
  }

  text(): Promise<string> {
    return this.eval('document.body?.innerText ?? ""');
  }

  shows(text: string): Promise<void> {
    return this.#until(`the screen to show ${text}`, async () => (await this.text()).includes(text));
  }

  lacks(text: string): Promise<void> {
    return this.#until(`the screen to lose ${text}`, async () => !(await this.text()).includes(text));
  }

  async focus(words: string, within?: string): Promise<void> {
    const found = `(${control})(...${JSON.stringify([words, within ?? ''])})`;
    await this.#until(`the control ${words}`, () =>
      this.eval(`(${found}?.focus(), document.activeElement === ${found})`),
    );
  }

  /** Operates a control by keyboard, which every one of them must allow. */
  async click(words: string, within?: string): Promise<void> {
    await this.focus(words, within);
    const space = { key: ' ', code: 'Space', windowsVirtualKeyCode: 32 };
    await this.cdp.sendTo(this.host, 'Input.dispatchKeyEvent', { ...space, type: 'keyDown', text: ' ' });
    await this.cdp.sendTo(this.host, 'Input.dispatchKeyEvent', { ...space, type: 'keyUp' });
  }

  async fill(words: string, text: string, within?: string): Promise<void> {
    await this.focus(words, within);
    await this.eval('document.activeElement.select()');
    await this.cdp.sendTo(this.host, 'Input.insertText', { text });
  }

  /** Runs `look` while the screen takes the system to be light or dark. */
  async inScheme<T>(scheme: 'light' | 'dark', look: () => Promise<T>): Promise<T> {
    const sessionId = await this.cdp.attach(this.target);
    const features = [{ name: 'prefers-color-scheme', value: scheme }];
    await this.cdp.send('Emulation.setEmulatedMedia', { features }, sessionId);
    await this.eval('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
    try {
      return await look();
    } finally {
      await this.cdp.send('Target.detachFromTarget', { sessionId });
    }
  }

  /** What axe finds wrong, in light and in dark. */
  async violations(): Promise<string[]> {
    if (!(await this.eval('"axe" in window'))) await this.eval(`${readFileSync(AXE, 'utf8')};0`);
    const audit = () =>
      this.eval<string[]>(`axe.run().then(({ violations }) =>
        violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => id + ': ' + html)))`);
    return [...(await this.inScheme('light', audit)), ...(await this.inScheme('dark', audit))];
  }

  async #until(what: string, look: () => Promise<unknown>): Promise<void> {
    await until(what, look).catch(async ({ message }) => {
      throw new Error(`${message} It shows:\n${await this.text()}`);
    });
  }
}
