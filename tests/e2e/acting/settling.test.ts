import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { WebSocketServer } from 'ws';
import { bundled } from '../../harness/bundled.ts';
import { refOf, useTabwire } from '../../harness/index.ts';

const t = useTabwire();
const withButton = (code, more = '') =>
  `<button>Go</button><p id="out">Before</p>${more}<script>const show = (text) => { out.textContent = text };
  document.querySelector('button').onclick = async () => { ${code} }</script>`;
const click = () => t.call('click', { target: 'button "Go"' });
const afterClick = (reply) => reply.slice(reply.indexOf('Clicked')).split('\n').slice(1);

beforeAll(() => {
  t.site.route('/slow', (_, response) => setTimeout(() => response.end('After'), 400));
  t.site.route('/slow.js', (_, response) => setTimeout(() => response.end('export default "After"'), 400));
  t.site.route('/quick', 'ok');
  t.site.route('/never', () => {});
  new WebSocketServer({ server: t.site.server }).on('connection', (socket) => {
    socket.on('message', () => socket.send('After'));
  });
});

test.each([
  ['a request', `show(await (await fetch('/slow')).text())`],
  [
    'an XMLHttpRequest',
    `const r = new XMLHttpRequest(); r.open('GET', '/slow'); r.onload = () => show(r.response); r.send()`,
  ],
  ['a debounce timer and then a request', `setTimeout(async () => show(await (await fetch('/slow')).text()), 300)`],
  ['two requests in turn', `await fetch('/slow'); show(await (await fetch('/slow?2')).text())`],
  ['a lazy module', `show((await import('/slow.js')).default)`],
  ['animation frames', `requestAnimationFrame(() => requestAnimationFrame(() => show('After')))`],
  [
    'a transition',
    `out.ontransitionend = () => show('After'); out.style.cssText = 'transition: 0.4s; translate: 50px'`,
  ],
  ['a route change', `history.pushState({}, '', '/routed'); show(await (await fetch('/slow')).text())`],
])('a result that comes after %s is in the reply', async (_, code) => {
  await t.open(withButton(code));
  expect(afterClick(await click())).toEqual(['~ "After" (was "Before")']);
});

test('a result that comes after an animation in a shadow root is in the reply', async () => {
  const host = '<div id=host><template shadowrootmode=open><div><slot></slot></div></template>Panel</div>';
  const slide = `host.shadowRoot.firstChild.animate({ translate: '50px' }, 400).finished`;
  await t.open(withButton(`await ${slide}; show('After')`, host));
  expect(afterClick(await click())).toEqual(['~ "After" (was "Before")']);
});

test("a React app's effect, request and render are in the reply", async () => {
  const app =
    await bundled(`import { useEffect, useState, startTransition } from 'react'; import { createRoot } from 'react-dom/client';
    function Result() {
      const [text, setText] = useState('Loading');
      useEffect(() => { fetch('/slow').then((answer) => answer.text()).then(setText) }, []);
      return <a href="/x">{text}</a>;
    }
    function App() {
      const [open, setOpen] = useState(false);
      return <><button onClick={() => startTransition(() => setOpen(true))}>Go</button>{open && <Result />}</>;
    }
    createRoot(document.getElementById('app')).render(<App />)`);
  await t.open(`<div id="app"></div>${app}`);
  expect(afterClick(await click())).toEqual([expect.stringMatching(/^\+ link "After" \[e\d+\]$/)]);
});

test('a navigation is answered with the new page, also after a request', async () => {
  const next = t.site.page('<title>Next</title><h1>Arrived</h1>', 'localhost');
  for (const html of [
    `<form action="${next}"><button>Go</button></form>`,
    withButton(`await fetch('/slow'); location = '${next}'`),
  ]) {
    await t.open(html);
    expect(await click()).toMatch(/^Next · http:\/\/localhost.*\nClicked button "Go" \[e\d+\]\nheading "Arrived"$/);
  }
});

test('a clock, a carousel, polling and an open socket neither hold the reply nor fill it', async () => {
  await t.open(
    withButton(
      `show(await (await fetch('/slow')).text())`,
      `<p id="clock"></p><p id="slide"></p><p id="polled"></p><script>ticks = 0;
      setInterval(() => { clock.textContent = new Date().toISOString().slice(11, 23) }, 50);
      setInterval(() => { slide.textContent = ['Lamps', 'Desks', 'Chairs'][ticks++ % 3] + ' on sale ' + ticks }, 70);
      (async function poll() { await fetch('/quick?' + ticks); polled.textContent = 'Polled ' + ticks; setTimeout(poll, 60) })();
      (function draw() { requestAnimationFrame(draw) })();
      fetch('/never'); socket = new WebSocket('ws://' + location.host)</script>`,
    ),
  );
  await expect.poll(() => t.eval('ticks')).toBeGreaterThan((await t.eval<number>('ticks')) + 8);
  expect((await click()).split('\n').slice(1)).toEqual([expect.stringMatching(/^Clicked/), '~ "After" (was "Before")']);
});

test('a line that each of several quick actions rewrites is never taken for a ticker', async () => {
  const app = await bundled(`import { useState } from 'react'; import { createRoot } from 'react-dom/client';
    let count = 0;
    function App() {
      const [text, setText] = useState('None');
      return <><button onClick={() => fetch('/quick').then(() => setText('Order ' + ++count))}>Go</button><p>{text}</p></>;
    }
    createRoot(document.getElementById('app')).render(<App />)`);
  // The cause cannot be followed through an observer.
  const observed = withButton(
    `new ResizeObserver((_, it) => (it.disconnect(), show('Order ' + ++count))).observe(out); await fetch('/quick')`,
    '<script>count = 0</script>',
  );
  for (const html of [`<div id="app"></div>${app}`, observed]) {
    await t.open(html);
    for (let count = 1; count <= 5; count++) expect(await click()).toContain(`"Order ${count}"`);
    const steps = Array(4).fill({ op: 'click', target: 'button' });
    expect(await t.call('batch', { steps })).toContain('"Order 9"');
  }
});

test('a result in the same line as a ticker, and an answer that streams in, are told', async () => {
  await t.open(
    withButton(
      `await fetch('/quick'); held.textContent++`,
      `<p><b id=price>1</b> a share, <b id=held>0</b> held</p><p id=answer>Well</p><script>ticks = 0;
      setInterval(() => { price.textContent = 100 + ticks++; answer.firstChild.data += ' and' }, 50)</script>`,
    ),
  );
  await expect.poll(() => t.eval('ticks')).toBeGreaterThan((await t.eval<number>('ticks')) + 8);
  const reply = await click();
  expect(reply).toContain('a share, 1 held');
  expect(reply).toContain('Well and and');
});

test.each([
  ['text()', `input.files[0].text().then(send)`],
  ['a FileReader', `Object.assign(new FileReader(), { onload: send }).readAsDataURL(input.files[0])`],
])('an upload waits for a page that reads the file with %s first', async (_, code) => {
  writeFileSync(join(t.project, 'big.txt'), 'x'.repeat(2e6));
  const send = `const send = async () => show(await (await fetch('/slow')).text())`;
  await t.open(withButton('', `<input type=file id=input><script>${send}; input.onchange = () => ${code}</script>`));
  expect(await t.call('upload', { target: 'input', paths: ['big.txt'] })).toContain('~ "After"');
});

test('a twin, and a card that was drawn anew elsewhere, are told by where they are', async () => {
  const row = (name) => `<tr><td>${name}<td><button>Pay</button> <button>More</button>`;
  await t.open(
    withButton(
      `card.remove(); done.after(Object.assign(document.createElement('button'), { textContent: 'Card' }))`,
      `<h2>To do</h2><button id=card>Card</button><h2 id=done>Done</h2><table>${row('INV-1')}${row('INV-2')}</table>`,
    ),
  );
  expect(await click()).toMatch(/\+ button "Card" \[e\d+\] \(now after heading "Done"\)/);
  expect(await t.fail('click', { target: 'button "Pay"' })).toMatch(/in "INV-1.*\n.*in "INV-2/);
});

test('a result that holds a time is no clock', async () => {
  const code = `new ResizeObserver(() => show('Saved at 12:03:44')).observe(out); await fetch('/slow')`;
  await t.open(withButton(code));
  expect(await click()).toContain('Saved at 12:03:44');
});

test('an answer whose body the page never reads is not still going on', async () => {
  t.site.route('/unread', (_, response) => response.setHeader('Cache-Control', 'no-store').end('{}'));
  await t.open(withButton(`window.kept = await fetch('/unread'); show('After')`));
  expect(afterClick(await click())).toEqual(['~ "After" (was "Before")']);
  expect(await t.call('wait', { request: '/unread' })).toContain('ended with 200');
});

test('a download that a link begins is waited for', async () => {
  t.site.route('/export', (_, response) => {
    response.writeHead(200, { 'Content-Disposition': 'attachment; filename=export.csv' }).write('a,'.repeat(1000));
    setTimeout(() => response.end('b'), 500);
  });
  await t.open('<a href="/export">Export</a>');
  const reply = await t.call('click', { target: 'link "Export"' });
  expect(reply).not.toContain('Nothing changed');
  expect(reply).toMatch(/Downloaded "export.csv" to .* \(2001 bytes\)/);
});

test('a click that does nothing says so', async () => {
  await t.open(withButton(''));
  expect(afterClick(await click())).toEqual(['Nothing changed.']);
});

test('at the cap the reply names what is pending, and its result heads the next reply', async () => {
  let answer = () => {};
  t.site.route('/held', (_, response) => {
    answer = () => response.end('After');
  });
  await t.open(withButton(`show(await (await fetch('/held')).text())`, '<a href="#top">Top</a>'));
  expect(await click()).toContain(`Still going on: ${t.site.url('/held')}`);
  answer();
  await expect.poll(() => t.eval('out.textContent')).toBe('After');
  expect(await t.call('evaluate', { code: '1 + 1' })).toContain('Since the last reply:\n~ "After" (was "Before")\n');
  expect(await t.call('click', { target: 'link "Top"' })).not.toContain('After');
});

test('the difference lists what was added, changed and removed, with refs that work, and the failures', async () => {
  await t.open(
    withButton(
      `gone.remove(); box.checked = true; out.insertAdjacentHTML('afterend', '<div id="new">Undo</div>');
      document.getElementById('new').addEventListener('click', () => show('Undone'));
      console.error('Broken widget'); await fetch('/missing')`,
      '<label><input id="box" type="checkbox">Done</label><a id="gone" href="/x">Old link</a>',
    ),
  );
  const reply = await click();
  expect(reply).toMatch(/\n\+ clickable "Undo" \[e\d+\]\n~ checkbox "Done" \[e\d+\] checked\n- link "Old link"/);
  expect(reply).toContain('Broken widget');
  expect(reply).toMatch(/404.*\/missing|\/missing.*404/);
  expect(await t.call('click', { target: refOf(reply, 'clickable "Undo"') })).toContain('"Undone"');
});

test('a large difference is cut to a budget, and says so', async () => {
  await t.open(
    withButton(`out.innerHTML = Array.from({ length: 600 }, (_, n) => '<div>Result number ' + n + '</div>').join('')`),
  );
  const reply = await click();
  expect(reply).toContain('Result number 0');
  expect(reply).toMatch(/… and \d+ more changed lines/);
  expect(reply.length).toBeLessThan(8000);
});

test('hover shows the menu that a style sheet opens', async () => {
  await t.open(
    `<div id="menu" onmouseenter="items.hidden = false"><b>Products</b><p id="items" hidden><a href="/l">Lamps</a></div>`,
  );
  expect(await t.call('hover', { target: 'text=Products' })).toMatch(/\+ link "Lamps" \[e\d+\]/);
});

test('a message that an alert repeats is told again', async () => {
  await t.open(withButton(`said.textContent = 'Wrong code'`, '<p id="said" role="alert"></p>'));
  for (const _ of [1, 2]) expect(await click()).toMatch(/^\+ .*Wrong code/m);
});
