import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { Args } from '@tabwire/shared/catalogue/index';
import { TabwireError } from '@tabwire/shared/errors';
import { LIMITS } from '@tabwire/shared/limits';
import { quote } from '@tabwire/shared/notation';
import type { FileBytes, FileInput } from '@tabwire/shared/runtime/files';
import type { Handlers } from '../calls/call.ts';
import type { Frame } from '../tabs/frames.ts';
import type { Page } from '../tabs/page.ts';
import type { Located } from '../targets/locate.ts';
import { type Action, act, unlessLeaving } from './act.ts';
import { aim } from './aim.ts';
import { type Chooser, takeChooser } from './chooser.ts';
import { clickElement } from './click.ts';
import { actionTarget } from './target.ts';
import { watchOf } from './watch.ts';

/** As base64, the files must fit in one message to the browser. */
const MAX_BYTES = Math.floor(LIMITS.messageBytes * 0.7);

async function filesOf(page: Page, { paths = [], files = [] }: Args<'upload'>): Promise<FileBytes[]> {
  const real = paths.map((path) => page.call.readablePath(path));
  const stats = await Promise.all(real.map((path) => stat(path)));
  const folder = paths.find((_, index) => !stats[index]?.isFile());
  if (folder) throw new TabwireError('INVALID_ARGUMENT', `${folder} is not a file.`, 'Name each file in paths.');
  if (stats.reduce((sum, { size }) => sum + size, 0) > MAX_BYTES) {
    const limit = `${Math.floor(MAX_BYTES / 2 ** 20)} MiB`;
    throw new TabwireError(
      'LIMIT_EXCEEDED',
      `The files come to more than ${limit}.`,
      'Upload them one by one, or ask the user to.',
    );
  }
  const read = real.map(async (path, index) => ({
    name: basename(paths[index] ?? path),
    base64: await readFile(path, 'base64'),
  }));
  const all: Args<'upload'>['files'] = [...(await Promise.all(read)), ...files];
  const { default: mime } = await import('mime/lite');
  return all.map(({ name, base64, mimeType }) => ({ name, base64, mimeType: mimeType ?? mime.getType(name) ?? '' }));
}

async function give(page: Page, frame: Frame, input: FileInput, files: FileBytes[]): Promise<void> {
  if (input.disabled)
    throw new TabwireError('DISABLED', 'The file input is disabled.', 'Do what the page needs first.');
  if (files.length > 1 && !input.multiple) {
    throw new TabwireError(
      'VALUE_REJECTED',
      `The file input takes one file, not ${files.length}.`,
      'Upload them one by one.',
    );
  }
  page.call.acted('the upload');
  await unlessLeaving(page, page.run(frame, 'setFiles', input.key, files));
}

async function answer(page: Page, { frame, backendNodeId }: Chooser, files: FileBytes[]): Promise<void> {
  await watchOf(page)?.include(frame);
  const input = backendNodeId && (await page.run(frame, 'fileInputOf', await page.adopt(frame, backendNodeId)));
  if (input) return give(page, frame, input, files);
  throw new TabwireError(
    'UNSUPPORTED',
    'The page asks for files through the File System Access API, which only a person can answer.',
    'Try upload with via: "drop", or ask the user.',
  );
}

/** Gives the files to a target, and returns the word for how. */
async function deliver(
  page: Page,
  action: Action,
  target: Located,
  files: FileBytes[],
  args: Args<'upload'>,
): Promise<string> {
  const { via, timeoutMs } = args;
  const { frame, key, label } = target;
  const input = (!via || via === 'chooser') && (await page.run(frame, 'fileInputOf', key));
  if (input) {
    await give(page, frame, input, files);
    return 'Gave';
  }
  await aim(page, target, { timeoutMs });
  if (via === 'chooser' || (!via && (await page.run(frame, 'isButtonLike', key)))) {
    takeChooser(page.tab);
    await clickElement(page, target, { timeoutMs });
    await action.settle();
    const chooser = takeChooser(page.tab);
    if (chooser) {
      await answer(page, chooser, files);
      return 'Gave';
    }
    if (via)
      throw new TabwireError('INPUT_LOST', `${label} was clicked, and opened no file chooser.`, 'Take a snapshot.');
  }
  page.call.acted('the upload');
  const taken = await unlessLeaving(page, page.run(frame, via === 'paste' ? 'pasteFiles' : 'dropFiles', key, files));
  if (via === 'paste') return taken === false ? 'Pasted, with no sign that the page took it,' : 'Pasted';
  if (taken !== false) return 'Dropped';
  throw new TabwireError(
    'INPUT_LOST',
    `${label} is no file input, opens no chooser and takes no drop.`,
    'Name the upload button, or input[type=file], which may be hidden. For an editor, try via: "paste".',
  );
}

export const uploadHandlers: Handlers = {
  async upload(page, args) {
    const files = await filesOf(page, args);
    const names = files.map(({ name }) => quote(name)).join(', ');
    return act(page, async (action) => {
      if (args.target !== undefined) {
        const target = await actionTarget(page, { ...args, target: args.target }, { hidden: true });
        const verb = await deliver(page, action, target, files, args);
        return `${verb} ${names} ${verb === 'Gave' ? 'to' : 'on'} ${target.label}`;
      }
      const chooser = takeChooser(page.tab);
      if (!chooser)
        throw new TabwireError('INVALID_ARGUMENT', 'No file chooser is open.', 'Give the target that takes the files.');
      await answer(page, chooser, files);
      return `Gave ${names} to the file chooser`;
    });
  },
};
