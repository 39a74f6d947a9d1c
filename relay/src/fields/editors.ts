// Rich-text and code editors, which keep a model of their own.
import { pressKey } from '../keyboard/keys.ts';
import type { Filling, ReadBack } from './filling.ts';
import { beginEntry, endEntry, judge, overwrite } from './text.ts';

/** Editors differ in their line endings, and in whether they keep blank space at a line's end. */
function normalise(text: string): string {
  return text
    .replace(/\r\n?/g, '\n')
    .replaceAll('\u00a0', ' ')
    .replace(/[ \t]+$/gm, '')
    .replace(/\n+$/, '');
}

/** A paste is the one input that an editor neither indents, completes nor splits at a line break. Says whether it was one. */
async function paste(filling: Filling, text: string, select: (filling: Filling) => Promise<unknown>): Promise<boolean> {
  const { page, located, field } = filling;
  if (text) {
    if (await page.run(located.frame, 'pasteText', field.key, text)) return true;
    // An editor that leaves pasting to the browser may move the focus to catch it, and bring it back later.
    await filling.settle();
    await select(filling);
  }
  await overwrite(filling, text);
  return false;
}

async function selectText(filling: Filling): Promise<string> {
  const text = normalise(await beginEntry(filling));
  await filling.page.run(filling.located.frame, 'selectContent', filling.field.key);
  return text;
}

export async function fillEditor(filling: Filling): Promise<ReadBack> {
  const { page, located, field } = filling;
  const text = filling.value.replace(/\r\n?/g, '\n');
  const before = await selectText(filling);
  const read = async () => {
    const reading = await page.run(located.frame, 'readField', field.key);
    return reading && { ...reading, value: normalise(reading.value) };
  };
  if (!text.includes('\n')) {
    if (text || before) await overwrite(filling, text);
  } else if (await paste(filling, text, selectText)) {
    await filling.settle();
    const pasted = await read();
    // Some editors drop the empty lines of plain text, or take it for Markdown.
    if (pasted && pasted.value !== normalise(text)) {
      await selectText(filling);
      await page.run(located.frame, 'pasteText', field.key, text, true);
    }
  }
  await endEntry(filling);
  return async () => judge(filling, before, await read(), normalise(text));
}

/** Only the lines in view are in the page, so the whole text is had by selecting it. */
async function selectCode(filling: Filling): Promise<string> {
  await beginEntry(filling);
  await pressKey(filling.page, 'Mod+a');
  return normalise(await filling.page.run(filling.located.frame, 'selectedCode', filling.field.key));
}

export async function fillCode(filling: Filling): Promise<ReadBack> {
  const before = await selectCode(filling);
  await paste(filling, filling.value, selectCode);
  await endEntry(filling);
  await filling.settle();
  const value = await selectCode(filling);
  await pressKey(filling.page, 'ArrowRight');
  await endEntry(filling);
  const held = judge(filling, before, { value, secret: false }, normalise(filling.value));
  return async () => held;
}
