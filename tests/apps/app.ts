import { createRequire } from 'node:module';
import { dirname } from 'node:path';

/** Two releases of one app, years apart. */
export type Release = 'old' | 'new';

export interface App {
  /** Its origin on loopback, without a closing slash. */
  url: string;
  close(): Promise<void>;
}

export function packageFolder(name: string): string {
  return dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
}
