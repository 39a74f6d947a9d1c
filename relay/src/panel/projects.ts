import { join } from 'node:path';
import { z } from 'zod';
import { JsonFile } from '../stores/json-file.ts';

const MAX_PROJECTS = 20;

/** The folders that agents have worked in, so that the side panel can offer their flows when no agent is there. */
export class Projects {
  private readonly file: JsonFile<string[]>;
  private known?: string[];

  constructor(home: string) {
    this.file = new JsonFile(join(home, 'projects.json'), { version: 1, schema: z.array(z.string()), empty: () => [] });
  }

  /** Latest first. */
  get recent(): string[] {
    this.known ??= this.file.read();
    return this.known;
  }

  remember(project: string): void {
    if (this.recent[0] === project) return;
    this.known = [project, ...this.recent.filter((other) => other !== project)].slice(0, MAX_PROJECTS);
    this.file.write(this.known);
  }
}
