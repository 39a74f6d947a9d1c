import { once } from 'node:events';
import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { freePort, useTabwire } from '../../harness/index.ts';

const t = useTabwire({ browser: 'none' });

/** Another program on a port, which answers everything alike and remembers what it was sent. */
async function foreignListener(answer: string) {
  const heard: string[] = [];
  const server = createServer((socket) =>
    socket.on('error', () => {}).on('data', (data) => heard.push(String(data)) && socket.end(answer)),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { server, heard, port: String((server.address() as AddressInfo).port) };
}

function httpAnswer(body: string): string {
  return `HTTP/1.1 200 OK\r\nContent-Length: ${body.length}\r\n\r\n${body}`;
}

describe('the relay', () => {
  test('is started once by several clients that need it at once, in a home that has no token yet', async () => {
    const env = { TABWIRE_HOME: join(t.folder, 'fresh'), TABWIRE_PORT: String(await freePort()) };
    onTestFinished(async () => void (await t.cliWith({ env }, 'relay', 'stop')));
    const names = ['a', 'b', 'c', 'd', 'e'];
    const ran = await Promise.all(names.map((name) => t.cliWith({ env }, 'sessions', '--session', name)));
    expect(ran).toMatchObject(names.map(() => ({ code: 0, stderr: '' })));
    const { stdout } = await t.cliWith({ env }, 'sessions', '--session', 'a');
    for (const name of names) expect(stdout).toContain(`"${name}"`);
    expect(readFileSync(join(env.TABWIRE_HOME, 'relay.log'), 'utf8').match(/is listening on 127.0.0.1/g)).toHaveLength(
      1,
    );
  });

  test('stops and starts when told, and a connected agent starts it again', async () => {
    const { pid } = await t.status();
    await t.call('help');
    expect(await t.cli('relay', 'start')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(`process ${pid},`),
    });
    expect(await t.cli('relay', 'stop')).toMatchObject({ code: 0, stdout: 'The relay has stopped.\n' });
    expect(await t.cli('relay', 'status')).toMatchObject({ code: 3 });
    expect(await t.cli('relay', 'stop')).toMatchObject({ code: 0, stdout: 'The relay was not running.\n' });
    expect(await t.cli('help', 'click')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('tabwire click e7'),
    });
    expect(await t.cli('relay', 'status')).toMatchObject({ code: 3 });
    await t.call('help');
    expect((await t.status()).pid).not.toBe(pid);
  });

  test('goes on serving a connected agent when its token is revoked, and refuses the old one', async () => {
    await t.call('help');
    const headers = { Authorization: `Bearer ${t.token}` };
    rmSync(join(t.home, 'token'));
    expect(await t.call('help', { query: 'click' })).toContain('click');
    expect((await t.fetch('/v1/relay', { headers })).status).toBe(401);
  });

  test('keeps its token for the user alone', () => {
    expect(statSync(join(t.home, 'token')).mode & 0o777).toBe(process.platform === 'win32' ? 0o666 : 0o600);
  });

  test('does not start on a config file with a mistake, and names it', async () => {
    const env = { TABWIRE_HOME: t.project, TABWIRE_PORT: String(await freePort()) };
    writeFileSync(join(t.project, 'config.json'), '{"allowedOrigin": []}');
    const { code, stderr } = await t.cliWith({ env }, 'sessions');
    expect([code, stderr]).toEqual([2, expect.stringMatching(/config\.json: .*did you mean "allowedOrigins"/)]);
  });
});

describe('a port that something else holds', () => {
  test.each([
    ['a web server', httpAnswer('<h1>Hello</h1>')],
    ['a program that speaks no HTTP', 'READY\r\n'],
    ['a program that hangs up', ''],
    [
      'a program that claims to be the relay',
      httpAnswer('{"ok":true,"name":"tabwire","version":"0.0.1","proof":"00"}'),
    ],
  ])('is named, and %s is left running and told no secret', async (_, answer) => {
    const { server, heard, port } = await foreignListener(answer);
    for (const words of [
      ['fill', 'e1', 'hunter2'],
      ['relay', 'stop'],
    ]) {
      const { code, stderr } = await t.cli(...words, '--port', port);
      expect([code, stderr]).toEqual([3, expect.stringMatching(`^PORT_IN_USE: Port ${port} `)]);
    }
    expect(server.listening).toBe(true);
    expect(heard).not.toEqual([]);
    for (const sent of heard)
      expect(sent).toMatch(/^GET \/health\?challenge=\w+ HTTP\/1.1\r\nHost: \S+\r\nConnection: \S+\r\n\r\n$/);
  });

  test("is named when it is another home's relay, which goes on", async () => {
    const { pid } = await t.status();
    const { stderr } = await t.cli('relay', 'stop', '--home', join(t.folder, 'other'));
    expect(stderr).toMatch(/^PORT_IN_USE: .*a relay whose home folder is not /);
    expect((await t.status()).pid).toBe(pid);
  });
});
