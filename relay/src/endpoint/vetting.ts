// What the user's policy leaves of raw CDP. It is the same in every kind of browser.
import { isAbsolute } from 'node:path';
import { TabwireError } from '@tabwire/shared/errors';
import { ruleOn } from '@tabwire/shared/link/cdp-rules';
import { z } from 'zod';
import { readablePath } from '../policy/paths.ts';
import type { Asker } from '../policy/policy.ts';
import { EVERY_DOCUMENT, holdsSecret, markScripted } from '../policy/secret-pages.ts';
import { SECRET_SCRIPTS } from '../policy/store.ts';
import type { Tab } from '../tabs/tab.ts';

export type Params = Record<string, unknown>;

/** These stay within a tab, though Chrome keeps them from extensions. */
const DIRECT_ONLY = /^(Animation|DeviceOrientation|HeapProfiler|LayerTree|Media|Profiler)\./;
const FETCHES = new Set(['Page.navigate', 'Network.loadNetworkResource', 'Fetch.continueRequest']);
const fileList = z.object({ files: z.array(z.string()) });

/** Whether Tabwire's own work on the tab, the site policy included, depends on what the command would change. */
export function isReserved(method: string, params: Params): boolean {
  if (method === 'Emulation.setFocusEmulationEnabled') return !params.enabled;
  return /^(Fetch\.(en|dis)able|(Page|Network|Runtime|Log|Inspector)\.disable|Page\.(start|stop)Screencast|Target\.(setAutoAttach|detachFromTarget))$/.test(
    method,
  );
}

export function refusal(method: string, reason: string): TabwireError {
  return new TabwireError(
    'PERMISSION_DENIED',
    `Tabwire refuses ${method}: ${reason}.`,
    "Keep to the session's own tabs. help lists operations for tabs, cookies and mocks.",
  );
}

/** Returns once the command may go to the tab, asking the user if need be. */
export async function vet(asker: Asker, tab: Tab, method: string, params: Params): Promise<void> {
  const { session } = asker;
  const { policy } = session.relay;
  const ruling = tab.browser.kind !== 'extension' && DIRECT_ONLY.test(method) ? { sites: [] } : ruleOn(method, params);
  if (!('sites' in ruling)) throw refusal(method, ruling.refused);
  const fetched = FETCHES.has(method) && params.url !== undefined ? [String(params.url)] : [];
  for (const site of [...fetched, ...ruling.sites]) {
    const url = fetched.includes(site) || site.includes('://') ? site : `https://${site.replace(/^\./, '')}`;
    if (!policy.mayRead(session, url)) await policy.requireSite(asker, url);
  }
  for (const path of fileList.safeParse(params.data ?? params).data?.files ?? []) {
    // Chrome would look for a relative path in a folder other than the one that was checked.
    if (!isAbsolute(path)) throw refusal(method, "a file's path must be absolute");
    readablePath(policy.reach(session), path);
  }
  if (holdsSecret(session, tab)) {
    await policy.requireSensitive(asker, SECRET_SCRIPTS, `A secret was typed into this page. Raw CDP: ${method}`);
  }
  markScripted(tab, EVERY_DOCUMENT);
}
