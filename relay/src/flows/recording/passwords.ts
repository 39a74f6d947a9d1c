// A page may repeat a password that was typed, as in an error message.
import type { Evidence } from '@tabwire/shared/evidence';
import { Redactor } from '../../policy/redaction.ts';

/** `passwords` are the names of secrets, by value. */
export function redactorOf(passwords: Map<string, string>): Redactor {
  const redactor = new Redactor();
  for (const [value, name] of passwords) redactor.add(name, value);
  return redactor;
}

/** Leaves out the texts around an element that hold a password. Its name stays, as it does in its target. */
export function withoutEchoes(evidence: Evidence, redactor: Redactor): Evidence {
  const clean = (text?: string) => (text && redactor.redact(text) !== text ? undefined : text);
  const { near, shows, record, href } = evidence;
  return { ...evidence, near: near?.filter(clean), shows: clean(shows), record: clean(record), href: clean(href) };
}
