import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Tabwire } from './tabwire.ts';

/** The flow files of the harness's project. */
export function flowFiles(t: Tabwire) {
  const pathOf = (name: string) => join(t.project, '.tabwire', 'flows', `${name}.yaml`);
  const write = (name: string, content: string | Buffer) => {
    mkdirSync(dirname(pathOf(name)), { recursive: true });
    writeFileSync(pathOf(name), content);
  };
  return {
    pathOf,
    write,
    read: (name: string) => readFileSync(pathOf(name), 'utf8'),
    /** Writes a flow on the harness's site. JSON is YAML. */
    steps: (name: string, steps: object[], rest: object = {}) =>
      write(name, JSON.stringify({ origin: t.site.origin, ...rest, steps }, null, 1)),
  };
}

/** A page that tells its server of each click on a button or link, with its row, and of each form that is sent. */
export function witnessed(t: Tabwire, path: string) {
  const script = `<script>
    const tell = (what) => fetch('${path}/told', { method: 'POST', body: what });
    addEventListener('click', ({ target }) => {
      const control = target.closest('a, button[type=button]');
      if (control) tell([control.closest('tr')?.cells[0].textContent, control.textContent].filter(Boolean).join(': '));
    });
    addEventListener('submit', (event) => {
      event.preventDefault();
      tell(new URLSearchParams(new FormData(event.target)).toString());
    });
  </script>`;
  const told: string[] = [];
  t.site.route(`${path}/told`, ({ body }, response) => response.end(String(told.push(body))));
  return {
    serve: (html: string) => t.site.route(path, html + script),
    /** What it has told since the last look. */
    take: () => told.splice(0),
  };
}
