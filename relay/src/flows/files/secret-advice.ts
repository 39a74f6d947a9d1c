import { type Flow, objectAt, placesOf } from './flow.ts';
import { variablesIn } from './variables.ts';

/** The command that sets a flow's secret for the site where it is typed, which may be that of an iframe. */
export function secretCommand({ steps, evidence }: Flow, name: string, origin?: string): string {
  const place = placesOf(steps).find(({ step, path }) =>
    variablesIn(objectAt(steps[step]?.args ?? {}, path)).includes(`secret:${name}`),
  );
  const site = evidence.get(place?.key ?? '')?.frame ?? (origin ? new URL(origin).host : 'SITE');
  return `tabwire secrets set ${name} --site ${site}`;
}
