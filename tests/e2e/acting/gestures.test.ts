import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { useTabwire } from '../../harness/index.ts';

const t = useTabwire();

describe('drag', () => {
  test('carries HTML drag and drop, to a zone out of view', async () => {
    await t.open(`<div draggable="true" ondragstart="event.dataTransfer.setData('text/plain', 'card 7')">Card</div>
      <div style="height: 2000px"></div><div id="zone" style="height: 80px" ondragover="event.preventDefault()"
      ondrop="this.textContent = 'Got ' + event.dataTransfer.getData('text/plain')">Done pile</div>`);
    expect(await t.call('drag', { target: 'text=Card', to: 'text=Done pile' })).toContain('Got card 7');
    expect(await t.eval('zone.textContent')).toBe('Got card 7');
  });

  test.each([false, true])('reorders a SortableJS list (pointer-based: %s)', async (forceFallback) => {
    await t.open(`<style>li { padding: 12px }</style><ul id="list"><li>One<li>Two<li>Three<li>Four</ul>
      <script src="/node_modules/sortablejs/Sortable.min.js"></script>
      <script>Sortable.create(list, { animation: 150, forceFallback: ${forceFallback} })</script>`);
    expect(await t.call('drag', { target: 'text=One', to: 'text=Three' })).toMatch(/↕ .*One.*\(now after .*Three/);
    expect(await t.eval('list.innerText')).toBe('Two\nThree\nOne\nFour');
  });

  test('moves a slider', async () => {
    await t.open('<input id="volume" type="range" aria-label="Volume" value="50" style="width: 416px">');
    expect(await t.call('drag', { target: 'slider "Volume"', dx: 100 })).toMatch(
      /~ slider "Volume" \[e\d+\] value="75"/,
    );
    expect(await t.eval('volume.value')).toBe('75');
  });

  test('lets go of the button after a failure', async () => {
    await t.open(`<div onmousedown="zone.remove()">Card</div><div style="height: 2000px"></div><div id="zone">Pile</div>
      <script>events = []; onmousedown = onmouseup = ({ type }) => events.push(type)</script>`);
    expect(await t.fail('drag', { target: 'text=Card', to: '#zone' })).toMatch(/^STALE_REF: /);
    await expect.poll(() => t.eval('events')).toEqual(['mousedown', 'mouseup']);
  });
});

describe('scroll', () => {
  test('moves the page, and tells the distance and the end', async () => {
    await t.open('<body style="margin: 0"><p style="height: 3000px; margin: 0">Top</p><p>Foot</p>');
    expect(await t.call('scroll', { direction: 'down', amount: 300 })).toMatch(/the page down 300 px; \d+ px remain/);
    expect(await t.eval('scrollY')).toBe(300);
    expect(await t.call('scroll', { direction: 'bottom' })).toMatch(/that is the end\.\n.*"Foot"/s);
    expect(await t.call('scroll', { direction: 'down' })).toContain('Did not scroll');
  });

  test("finds an app's panel, and shows what a feed loads at its end", async () => {
    t.site.route('/more', (_, response) => setTimeout(() => response.end('Older post'), 300));
    await t.open(`<body style="margin: 0; display: flex; height: 100vh; overflow: hidden">
      <nav id="side" style="width: 100px; overflow: auto"><p style="height: 3000px">Side</p></nav>
      <main id="feed" style="flex: 1; overflow: auto"><p style="height: 3000px">Post</p><p id="end">Loading</p></main><script>
      new IntersectionObserver(async ([{ isIntersecting }]) => {
        if (isIntersecting) end.textContent = await (await fetch('/more')).text();
      }).observe(end)</script>`);
    expect(await t.call('scroll', { direction: 'bottom' })).toMatch(/Scrolled panel \[e\d+\] down \d+ px.*Older post/s);
    expect(await t.eval('[side.scrollTop, feed.scrollTop > 2000]')).toEqual([0, true]);
  });
});

describe('upload', () => {
  const BYTES = [0, 255, 128, 10];
  const TAKE = `<script>got = []; take = async (files) => {
    for (const file of [...files]) got.push([file.name, file.type, [...new Uint8Array(await file.arrayBuffer())]]) }</script>`;
  const CREATED = `<button onclick="const input = document.createElement('input'); input.type = 'file';
    input.onchange = () => take(input.files); input.click()">Attach</button>`;
  const received = () => expect.poll(() => t.eval('got')).toEqual([['plan é.png', 'image/png', BYTES]]);
  beforeAll(() => writeFileSync(join(t.project, 'plan é.png'), Buffer.from(BYTES)));

  test.each([
    ['a hidden input', '<input type="file" hidden onchange="take(this.files)">', { target: 'input' }],
    ['an input created on click', CREATED, { target: 'button "Attach"' }],
    [
      'a drop zone',
      '<p ondragover="event.preventDefault()" ondrop="event.preventDefault(); take(event.dataTransfer.files)">Drop here</p>',
      { target: 'text=Drop here' },
    ],
    [
      'an editor, by paste',
      '<div contenteditable onpaste="event.preventDefault(); take(event.clipboardData.files)">Write</div>',
      { target: 'div', via: 'paste' },
    ],
  ])('gives the name and bytes to %s', async (_, html, args) => {
    await t.open(TAKE + html);
    await t.call('upload', { ...args, paths: ['plan é.png'] });
    await received();
  });

  test('answers the chooser that a click opened, with bytes', async () => {
    await t.open(TAKE + CREATED);
    expect(await t.call('click', { target: 'button' })).toContain('answer with upload');
    await t.call('upload', { files: [{ name: 'plan é.png', base64: Buffer.from(BYTES).toString('base64') }] });
    await received();
  });

  test('fails where no file is taken', async () => {
    await t.open('<p>Words</p><input type="file">');
    expect(await t.fail('upload', { target: 'p', paths: ['plan é.png'] })).toMatch(/^INPUT_LOST: /);
    expect(await t.fail('upload', { target: 'input', paths: ['plan é.png', 'plan é.png'] })).toMatch(/takes one file/);
    expect(await t.fail('upload', { target: 'input', paths: ['absent.png'] })).toContain('absent.png');
    expect(await t.eval('document.querySelector("input").files.length')).toBe(0);
  });
});
