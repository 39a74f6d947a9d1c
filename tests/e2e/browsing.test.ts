import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { createServer } from 'node:https';
import { describe, expect, onTestFinished, test } from 'vitest';
import { tabStrip } from '../faults/tab-strip.ts';
import { freePort, refOf, run, until, useTabwire } from '../harness/index.ts';

const t = useTabwire();
const openTab = async (html: string) => {
  const text = await t.call('tabs', { action: 'open', url: t.site.page(html) });
  return { text, tab: Number(/ · tab (\d+)/.exec(text)?.[1]) };
};

async function untrustedSite(): Promise<string> {
  const selfSigned = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout - -out -';
  const { stdout: pem } = await run('openssl', selfSigned.split(' '));
  const port = await freePort();
  const server = createServer({ key: pem, cert: pem }).listen(port, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  return `https://127.0.0.1:${port}/`;
}

describe('navigate', () => {
  test('goes back, forward and reloads, and starts each reply with title, address and tab', async () => {
    const first = t.site.route('/first', '<title>First</title><h1>One</h1><iframe srcdoc="<p>Framed"></iframe>');
    expect((await t.call('navigate', { url: first.replace('http://', '') })).split('\n')[0]).toBe(
      `First · ${first} · tab 1`,
    );
    expect(await t.fail('navigate', { back: true })).toMatch(/^NAVIGATION_FAILED: Tab 1 has no earlier page/);
    t.site.route('/second', (_, response) => response.end(`<h1>Visit ${t.site.seen('/second').length}</h1>`));
    expect(await t.call('navigate', { url: '/second' })).toContain('Visit 1');
    expect(await t.call('navigate', { back: true })).toMatch(/heading "One".*Framed/s);
    expect(await t.call('navigate', { forward: true })).toContain('Visit 1');
    expect(await t.call('navigate', { reload: true })).toContain('Visit 2');
    expect(await t.call('navigate', { url: '#end' })).toContain('/second#end');
    expect(await t.fail('navigate', { url: 'cheap lamps' })).toMatch(/^INVALID_ARGUMENT: .*not an address/);
  });

  test('follows a redirect by script, and waits for the data that an app fetches', async () => {
    t.site.route('/orders.json', '["Desk lamp"]');
    const app = t.site.page(`<script>fetch('/orders.json').then((r) => r.json()).then(([name]) =>
      document.body.append(name))</script><body>`);
    expect(await t.open(`<script>location.replace('${app}')</script>`)).toContain('Desk lamp');
  });

  test('replies while a response never ends or a skeleton shows, and says that loading goes on', async () => {
    const endless = t.site.route('/endless', (_, response) => response.write('<!doctype html><h1>So far</h1><p>'));
    expect(await t.call('navigate', { url: endless })).toMatch(/So far.*still loading/s);

    const skeleton = await t.open('<div class="skeleton" style="height: 80px; background: #eee"></div>');
    expect(skeleton).toContain('still loading');
    await t.eval('document.body.innerHTML = "<p>Filled"');
    expect(await t.call('snapshot')).not.toContain('still loading');
  });

  test('stops waiting for a server that never answers, and the tab goes on working', async () => {
    await t.open('<h1>Before</h1>');
    const url = t.site.route('/silent', () => {});
    expect(await t.fail('navigate', { url, timeoutMs: 300 })).toMatch(/^TIMEOUT: .*did not answer within 300 ms/);
    expect(await t.call('snapshot')).toContain('Before');
  });

  test('names each way in which a page fails to load', async () => {
    const answer = (path: string, status: number, headers = {}, body = '') =>
      t.site.route(path, (_, response) => response.writeHead(status, headers).end(body));
    const fail = (url: string) => t.fail('navigate', { url });
    expect((await t.cli('allow', 'nowhere.invalid')).code).toBe(0);
    expect(await fail('http://nowhere.invalid/')).toMatch(/^NAVIGATION_FAILED: .*not found in DNS/);
    expect(await fail(`127.0.0.1:${await freePort()}`)).toMatch(/^NAVIGATION_FAILED: .*connection was refused/);
    await expect.poll(() => t.call('snapshot')).toContain('ERR_CONNECTION_REFUSED');
    await t.open('<h1>Safe</h1>');
    expect(await fail(await untrustedSite())).toMatch(/^NAVIGATION_FAILED: .*certificate is not trusted/);
    expect(await t.fail('snapshot')).toMatch(/^UNSUPPORTED: .*security warnings/);
    expect(await t.call('navigate', { back: true })).toContain('Safe');
    expect(await fail(answer('/loop', 302, { Location: '/loop' }))).toMatch(/redirects in a loop/);
    const challenge = { 'WWW-Authenticate': 'Basic realm="staff"' };
    expect(await fail(answer('/staff', 401, challenge, 'No'))).toMatch(/asks for HTTP authentication/);
    expect(await fail(answer('/empty', 500))).toMatch(/HTTP 500 Internal Server Error/);
    expect(await t.call('navigate', { url: answer('/lost', 404, {}, '<h1>Lost?</h1>') })).toMatch(/HTTP 404.*Lost\?/s);
    expect(await t.call('navigate', { url: answer('/none', 204) })).toMatch(/\/lost .*HTTP 204 No Content/s);
  });

  test('gets out of an endless loop by a reload or by closing the tab', async () => {
    const { tab } = await openTab('<h1>Alive</h1><button onclick="fetch(`/spinning`); for (;;);">Spin</button>');
    expect(await t.fail('click', { target: 'button' })).toMatch(/^PAGE_UNRESPONSIVE: .*endless loop/);
    expect(await t.call('navigate', { reload: true })).toContain('Alive');
    await t.eval('setTimeout(() => { for (;;); }), 0');
    expect(await t.call('tabs', { action: 'close' })).toContain(`Closed tab ${tab}`);
  });

  test('a wait outlasts a page that blocks for longer than another call would bear', async () => {
    t.site.route('/start-up', (_, response) => void setTimeout(() => response.end(), 12_000));
    await openTab('<h1>Starting</h1>');
    const block = "const request = new XMLHttpRequest(); request.open('GET', '/start-up', false); request.send()";
    await t.eval(`setTimeout(() => { ${block}; document.body.append('Ready') }), 0`);
    await t.call('wait', { text: 'Ready', timeoutMs: 60_000 });
    expect(await t.call('tabs', { action: 'close' })).toContain('Closed tab');
  });

  test('says that a tab crashed, and reloads it', async () => {
    const url = t.site.page('<h1>Alive</h1>', 'localhost');
    await t.call('tabs', { action: 'open', url });
    // A page that has crashed never answers.
    t.chrome.cdp.sendTo(await t.chrome.cdp.target(url), 'Page.crash').catch(() => {});
    await expect.poll(() => t.call('tabs')).toContain('crashed');
    expect(await t.fail('snapshot')).toMatch(/^TAB_CRASHED: /);
    expect(await t.call('navigate', { reload: true })).toContain('Alive');
    await t.call('tabs', { action: 'close' });
  });
});

test('a picture that holds the load back is named, by navigate and by the vitals', async () => {
  t.site.route('/never.png', () => {});
  expect(await t.open('<h1>Shop</h1><img src="/never.png">')).toContain('Still loading: /never.png');
  expect(await t.call('performance')).toContain('still loading /never.png');
});

describe('dialogs', () => {
  test('a click that opens one returns with its text, and the answer reaches the page', async () => {
    const { tab: other } = await openTab('<p>Elsewhere');
    await t.call('tabs', {
      action: 'open',
      url: t.site.page(
        `<button onclick="out.textContent = confirm('Delete it?')">Delete</button>
        <button onclick="out.textContent = prompt('Name?', 'Ada')">Rename</button><p id="out">`,
        'localhost',
      ),
    });
    expect(await t.call('click', { target: 'text=Delete' })).toContain('confirm dialog "Delete it?"');
    expect(await t.fail('snapshot')).toMatch(/^DIALOG_OPEN: .*Delete it\?/);
    expect(await t.call('snapshot', { tab: other })).toContain('Elsewhere');
    expect(await t.fail('dialog', { accept: true, text: 'x' })).toMatch(/takes no text/);
    expect(await t.call('dialog', { accept: false })).toMatch(/Dismissed.*"false"/s);
    expect(await t.call('click', { target: 'text=Rename' })).toContain('offering "Ada"');
    expect(await t.call('dialog', { accept: true, text: 'Grace' })).toContain('"Grace"');
    expect(await t.eval('out.textContent')).toBe('Grace');
    expect(await t.fail('dialog', { accept: true })).toMatch(/^NO_DIALOG: /);
    expect(await t.chrome.activeUrl()).toBe(t.chrome.userTab.url);
  });

  test('one on load, one after another, and one on a timer', async () => {
    const page = '<script>alert("Welcome"); alert("Again")</script><h1>Loaded</h1>';
    expect(await t.open(page)).toContain('alert dialog "Welcome"');
    expect(await t.call('dialog', { accept: true })).toContain('alert dialog "Again"');
    expect(await t.call('dialog', { accept: true })).toContain('Loaded');

    const waiting = t.fail('wait', { text: 'Never' });
    await t.eval('setTimeout(() => alert("Time is up")), 0');
    expect(await waiting).toMatch(/^DIALOG_OPEN: .*Time is up/);
    await t.call('dialog', { accept: true });
  });

  test('one in a cross-site frame', async () => {
    const frame = t.site.page('<button onclick="this.textContent = confirm(`Pay?`)">Pay</button>', 'localhost');
    await t.open(`<iframe src="${frame}"></iframe>`);
    expect(await t.call('click', { target: 'text=Pay' })).toContain('confirm dialog "Pay?"');
    expect(await t.call('dialog', { accept: true })).toContain('button "true"');
  });

  test.each(['127.0.0.1', 'localhost'])('what its answer sets off in a frame of %s is waited for', async (host) => {
    t.site.route('/charge', (_, response) => setTimeout(() => response.end('Declined'), 200));
    const pay = `confirm('Pay?') && setTimeout(async () => (out.textContent = await (await fetch('/charge')).text()), 50)`;
    await t.open(`<iframe src="${t.site.page(`<button onclick="${pay}">Pay</button><p id=out>`, host)}"></iframe>`);
    await t.call('click', { target: 'text=Pay' });
    expect(await t.call('dialog', { accept: true })).toContain('+ "Declined"');
  });

  test('beforeunload keeps the page when dismissed, and leaves when accepted', async () => {
    await t.open('<button onclick="onbeforeunload = (event) => event.preventDefault()">Edit</button>');
    await t.call('click', { target: 'button' });
    const url = t.site.page('<h1>Next</h1>');
    expect(await t.fail('navigate', { url })).toMatch(/^DIALOG_OPEN: .*unsaved changes/);
    await t.call('dialog', { accept: false });
    expect(await t.call('snapshot')).toContain('Edit');
    await t.fail('navigate', { url });
    expect(await t.call('dialog', { accept: true })).toContain('heading "Next"');
  });
});

describe('downloads', () => {
  const attachment = (name: string) => ({ 'Content-Disposition': `attachment; filename="${name}"` });
  const saved = (reply: string) => readFileSync(/Downloaded ".*" to (.+) \(/.exec(reply)?.[1] ?? reply, 'utf8');

  test('the reply gives the path and size of an attachment, a blob, and a file opened in a new tab', async () => {
    const url = t.site.route('/report', (_, response) => response.writeHead(200, attachment('r.csv')).end('a,b'));
    await t.open(`<a href="/report">Report</a> <a href="/report" target="_blank">Apart</a>
      <a download="note.txt" onclick="this.href = window.URL.createObjectURL(new Blob(['A note']))" href="#">Note</a>`);
    const reply = await t.call('click', { target: 'text=Report' });
    expect(reply).toContain('(3 bytes)');
    expect(saved(reply)).toBe('a,b');
    expect(saved(await t.call('click', { target: 'text=Note' }))).toBe('A note');
    expect(saved(await t.call('navigate', { url }))).toBe('a,b');
    expect(saved(await t.call('click', { target: 'text=Apart' }))).toBe('a,b');
  });

  test('a new tab that has joined the session before its file comes still gives the file', async () => {
    const asked = new Promise<ServerResponse>((resolve) => t.site.route('/late', (_, response) => resolve(response)));
    await t.open('<a href="/late" target="_blank">Late</a>');
    const grouped = async () => (await tabStrip(t.chrome)).filter(({ group }) => group).length;
    const before = await grouped();
    const clicking = t.call('click', { target: 'text=Late' });
    await expect.poll(grouped).toBe(before + 1);
    (await asked).writeHead(200, attachment('late.csv')).end('c,d');
    expect(saved(await clicking)).toBe('c,d');
  });

  test('a slow export says what it waits for, and wait gives the file', async () => {
    let exporting: ServerResponse | undefined;
    t.site.route('/export', (_, response) => {
      exporting = response;
    });
    await t.open('<form method="post" action="/export"><button>Export</button></form>');
    expect(await t.call('click', { target: 'button' })).toMatch(/Still waiting for .*\/export to answer/);
    exporting?.writeHead(200, { ...attachment('all.csv'), 'Content-Type': 'text/csv' }).write('id\n');
    await expect.poll(() => t.call('snapshot')).toContain('Downloading "all.csv"');
    exporting?.end('1\n');
    expect(saved(await t.call('wait', { until: 'download' }))).toBe('id\n1\n');
  });
});

describe('tabs', () => {
  test("a ref takes a call to the ref's own tab, which does not become the current one", async () => {
    const first = await openTab('<input aria-label="Note"><button onclick="this.textContent = `Done`">Go</button>');
    const second = await openTab('<p>Second');
    const [note, go] = ['textbox "Note"', 'button "Go"'].map((element) => refOf(first.text, element));
    expect(await t.call('fill', { fields: [{ target: note, value: 'Hi' }] })).toContain(`· tab ${first.tab}`);
    const steps = [
      { op: 'hover', target: go },
      { op: 'click', target: go },
    ];
    expect(await t.call('batch', { steps })).toMatch(new RegExp(`· tab ${first.tab}.*Done`, 's'));
    expect(await t.call('snapshot')).toContain('Second');
    expect(await t.fail('click', { target: note, tab: second.tab })).toContain(`is in tab ${first.tab}`);
    await t.call('tabs', { action: 'close', tab: first.tab });
    expect(await t.fail('click', { target: note })).toMatch(/^STALE_REF: /);
  });

  test('calls on one tab run in order, and those on another go on meanwhile', async () => {
    const [slow, free] = [await openTab('<p>Slow'), await openTab('<p>Free')];
    let held: ServerResponse | undefined;
    t.site.route('/held', (_, response) => {
      held = response;
    });
    const first = t.call('evaluate', { tab: slow.tab, code: 'await fetch("/held"); window.order = ["first"]' });
    const release = await until('the request', () => held);
    const names = [...'abcdefghijkl'];
    const later = names.map((name) => t.call('evaluate', { tab: slow.tab, code: `order.push("${name}"); order` }));
    expect(await t.call('snapshot', { tab: free.tab })).toContain('Free');
    release.end();
    expect((await Promise.all([first, ...later])).at(-1)).toContain(JSON.stringify(['first', ...names]));
  });

  test('a tab that fails to load is not left behind, and select shows the tab', async () => {
    const { tab } = await openTab('<h1>Kept</h1>');
    const before = await t.call('tabs');
    await t.fail('tabs', { action: 'open', url: `127.0.0.1:${await freePort()}` });
    expect(await t.call('tabs')).toBe(before);
    await openTab('<h1>Other</h1>');
    expect(await t.call('tabs', { action: 'select', tab })).toContain('Kept');
  });
});
