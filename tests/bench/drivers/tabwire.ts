import { VERSION } from '../../../shared/src/version.ts';
import type { Tabwire } from '../../harness/tabwire.ts';
import { Driver, type FormField } from './driver.ts';

/** Through its extension, in a background tab of a windowed Chrome. Each driver is a session of its own. */
export class TabwireDriver extends Driver {
  protected readonly refPattern = /\[(e\d+)\]/;

  constructor(
    private readonly t: Tabwire,
    private readonly session = t.session,
  ) {
    const args = [t.command, 'mcp', '--session', session];
    super('Tabwire', VERSION, { command: process.execPath, args, env: t.env, cwd: t.project });
  }

  navigate(url: string) {
    return this.call('browser_navigate', { url });
  }

  open(url: string) {
    return this.navigate(url);
  }

  snapshot(whole: boolean) {
    return this.call('browser_snapshot', whole ? { maxTokens: 0 } : {});
  }

  click(target: string) {
    return this.call('browser_click', { target });
  }

  fill(target: string, value: string) {
    return this.call('browser_fill', { target, value });
  }

  screenshot() {
    return this.call('browser_screenshot');
  }

  submit(snapshot: string, form: FormField[]) {
    const fields = form.map(({ role, name, value }) => ({ target: this.refOf(snapshot, role, name), value }));
    return this.call('browser_fill', { fields, submit: true });
  }

  protected override async daemons() {
    return [(await this.t.status()).pid];
  }

  override async close() {
    if (this.started) await this.t.rest('sessions', { action: 'end' }, this.session);
    await super.close();
  }
}
