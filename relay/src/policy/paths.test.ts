import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { hasCode } from '@tabwire/shared/errors';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { type Reach, reachablePath, readablePath, writablePath } from './paths.ts';

const root = realpathSync.native(mkdtempSync(join(tmpdir(), 'tabwire-paths-')));
const at = (path: string) => join(root, path);
for (const folder of ['project/home/artifacts', 'project/src', 'project-two', 'added']) {
  mkdirSync(at(folder), { recursive: true });
}
for (const file of ['project/a.txt', 'project/key', 'project/home/token', 'project-two/a.txt', 'added/a.txt']) {
  writeFileSync(at(file), 'x');
}
const links = {
  out: 'project-two',
  in: 'project/src',
  state: 'project/home',
  dangling: 'project-two/new',
  loop: 'project/loop',
};
for (const [name, to] of Object.entries(links)) symlinkSync(at(to), at(`project/${name}`), 'junction');
afterAll(() => rmSync(root, { recursive: true }));

const reach: Reach = {
  home: at('project/home'),
  project: at('project'),
  folders: [at('added')],
  secretFiles: [at('project/key')],
};

function codeOf(attempt: () => unknown): unknown {
  try {
    return attempt();
  } catch (error) {
    return (error as { code: string }).code;
  }
}

test.each([
  ['a.txt', at('project/a.txt')],
  ['in/new/b.txt', at('project/src/new/b.txt')],
  ['..dots', at('project/..dots')],
  ['home/artifacts/shot.png', at('project/home/artifacts/shot.png')],
  ['../added/a.txt', at('added/a.txt')],
  ['../project-two/a.txt', 'PATH_DENIED'],
  ['out/a.txt', 'PATH_DENIED'],
  ['dangling', 'PATH_DENIED'],
  ['home/token', 'PATH_DENIED'],
  ['state/policy/grants.json', 'PATH_DENIED'],
  ['home/artifacts/../config.json', 'PATH_DENIED'],
  ['key', 'PATH_DENIED'],
  ['.git/hooks/pre-commit', 'PATH_DENIED'],
  ['loop', 'STORAGE_FAILED'],
  ['src', 'INVALID_ARGUMENT'],
  ['new/', 'INVALID_ARGUMENT'],
  ['a\0b', 'INVALID_ARGUMENT'],
])('writing %j gives %s', (path, outcome) => {
  expect(codeOf(() => writablePath(reach, path))).toBe(outcome);
});

test('a file outside is refused alike whether or not it exists', () => {
  expect(codeOf(() => readablePath(reach, 'none.txt'))).toBe('NOT_FOUND');
  for (const path of ['out/a.txt', 'out/none.txt', 'out/a.txt/below']) {
    expect(codeOf(() => readablePath(reach, path))).toBe('PATH_DENIED');
  }
});

test("the user's keys stay closed when their home folder is the project", () => {
  for (const path of ['~/.ssh/id_ed25519', '.tabwire/policy/grants.json', '.aws/credentials']) {
    expect(codeOf(() => reachablePath({ ...reach, project: homedir() }, path))).toBe('PATH_DENIED');
  }
});

test('no path leads outside the open folders, or to a kept file', () => {
  const parts = [
    '..',
    '.',
    'project',
    'project-two',
    'added',
    'home',
    'artifacts',
    'token',
    'key',
    ...Object.keys(links),
  ];
  const under = (folder: string, path: string) => `${path}${sep}`.startsWith(`${at(folder)}${sep}`);
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 6 }), (steps) => {
      let real: string;
      try {
        real = reachablePath(reach, steps.join('/'));
      } catch (error) {
        return hasCode(error, 'PATH_DENIED', 'STORAGE_FAILED');
      }
      const kept =
        (under('project/home', real) && !under('project/home/artifacts', real)) || under('project/key', real);
      const throughLink = Object.keys(links).some((name) => under(`project/${name}`, real));
      return (under('project', real) || under('added', real)) && !kept && !throughLink;
    }),
    { seed: 1, numRuns: 1000 },
  );
});
