import { plural } from '@tabwire/shared/notation';
import type { Reply, Success } from '@tabwire/shared/reply';
import { mapStrings } from '../policy/redaction.ts';
import type { Relay } from '../relay.ts';
import { writeAtomic } from '../stores/files.ts';
import { takeStoreNotices } from '../stores/json-file.ts';
import type { Page } from '../tabs/page.ts';
import type { Result } from './call.ts';
import type { RunningCall } from './running-call.ts';

export function joinLines(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n');
}

/** Puts the page's header and the tab's news before a page operation's text, and after it a dialog that is open. */
export async function frameReply(page: Page, result: Result, gatheringNews?: Promise<void>): Promise<Result> {
  const { tab } = page;
  const [header] = await Promise.all([page.header(), gatheringNews]);
  const dialog = tab.dialog && tab.obstacle();
  const blocking = dialog && !result.text.includes(dialog.message) && `${dialog.message} ${dialog.next}`;
  return { ...result, text: joinLines(header, ...tab.takeNews(), result.text, blocking) };
}

function cleaner({ relay, reveals }: { relay: Relay; reveals?: boolean }): (text: string) => string {
  return (text) => (reveals ? relay.policy.redact(text) : relay.policy.scrub(text)).toWellFormed();
}

/** No secret, no credential in an address, and no half of a surrogate pair, in any string of the reply. */
export function cleanReply<T extends Reply>(call: { relay: Relay; reveals?: boolean }, reply: T): T {
  const clean = cleaner(call);
  const data = reply.data && { data: mapStrings(reply.data, clean) };
  if (reply.ok) return { ...reply, ...data, text: clean(reply.text) };
  const { code, message, next } = reply.error;
  return { ...reply, ...data, error: { code, message: clean(message), next: clean(next) } };
}

/** A `.json` file gets the reply's data, and any other its text. */
export function saveReply(call: RunningCall, reply: Success, saveTo: string): Success {
  const path = call.writablePath(saveTo);
  const asJson = /\.json$/i.test(path) && Object.keys(reply.data).length > 0;
  const content = `${asJson ? JSON.stringify(reply.data, null, 2) : reply.text}\n`;
  writeAtomic(path, content, 0o644);
  const bytes = Buffer.byteLength(content);
  return { ...reply, text: `Saved the reply to ${path} (${plural(bytes, 'byte')}).`, data: { path, bytes } };
}

/** Adds what belongs to the session rather than to this call: notices before it, and the hooks' words after it. */
export function surround(call: RunningCall, reply: Reply, appendices: Result[]): Reply {
  const clean = cleaner(call);
  const notices = clean(
    joinLines(takeStoreNotices(), call.relay.policy.audit.takeFailure(), ...call.session.takeNotices()),
  );
  const after = clean(joinLines(...appendices.map(({ text }) => text)));
  if (!reply.ok) return { ...reply, error: { ...reply.error, next: joinLines(reply.error.next, notices, after) } };
  const images = [reply, ...appendices].flatMap((part) => part.images ?? []);
  const data = Object.assign({}, ...appendices.map((part) => mapStrings(part.data, clean)), reply.data);
  return { ok: true, text: joinLines(notices, reply.text, after), data, ...(images.length > 0 && { images }) };
}
