import type { Protocol } from 'devtools-protocol';
import type { Page } from '../../tabs/page.ts';
import type { Tab } from '../../tabs/tab.ts';
import { perTab } from '../per-tab.ts';

const MOST_SCRIPTS = 5000;

export interface Script {
  scriptId: string;
  url: string;
  hash: string;
  startLine: number;
  endLine: number;
  sourceMapURL?: string;
  child?: string;
}

/** What V8 says of a tab's scripts. The debugger is on only while it lists them, or while a log point needs it. */
export class Scripts {
  /** Oldest first. */
  private readonly known = new Map<string, Script>();
  held = false;

  constructor(private readonly tab: Tab) {
    tab.onCdp('Debugger.scriptParsed', ({ scriptId, url, hash, startLine, endLine, sourceMapURL }, child) => {
      if (!url) return;
      this.known.set(`${child} ${scriptId} ${url}`, { scriptId, url, hash, startLine, endLine, sourceMapURL, child });
      const [oldest] = this.known.keys();
      if (oldest && this.known.size > MOST_SCRIPTS) this.known.delete(oldest);
    });
  }

  all(): Script[] {
    return [...this.known.values()];
  }

  /** Stack text has no script ids, so there the address alone decides. */
  find({ url, scriptId }: Pick<Protocol.Runtime.CallFrame, 'url' | 'scriptId'>, child?: string): Script | undefined {
    if (scriptId && url) return this.known.get(`${child} ${scriptId} ${url}`);
    return this.all().findLast((it) => it.child === child && (url ? it.url === url : it.scriptId === scriptId));
  }

  /** Enabling the debugger lists every live script. A `debugger` statement must not stop the page meanwhile. */
  async scan(page: Page, child?: string): Promise<void> {
    const commands = [
      this.tab.send('Debugger.enable', {}, child),
      this.tab.send('Debugger.setSkipAllPauses', { skip: !this.held }, child),
      !this.held && this.tab.send('Debugger.disable', undefined, child),
    ];
    // A frame or worker that has gone has no scripts to list.
    await page.race(Promise.allSettled(commands));
  }
}

export const scriptsOf = perTab((tab) => new Scripts(tab));
