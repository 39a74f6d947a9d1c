// What happens while a call waits for the user, and at the limits.
import { expect, test } from 'vitest';
import { textOf, until, useTabwire } from '../../harness/index.ts';

const t = useTabwire({ config: { approvalWaitMs: 50_000 } });

/** Starts a call, and resolves once it waits for the user. */
async function untilAsked(operation: string, args: object, signal?: AbortSignal) {
  let asked = false;
  const onprogress = ({ message = '' }) => (asked ||= message.startsWith("Waiting for the user's approval"));
  const reply = (await t.mainAgent()).result(operation, args, { signal, onprogress }).then(textOf);
  await until('the prompt', () => asked);
  return { reply };
}

async function submitTo(host: string) {
  const url = t.site.route(`/pay-${host}`, '<h1>Paid</h1>', host);
  await t.open(`<form method="post" action="${url}"><button name="sum" value="12">Pay</button></form>`);
  return () => t.site.seen(`/pay-${host}`).map(({ body }) => body);
}

test('a form that is held for approval is sent once when the user allows it, and the click shows the new page', async () => {
  const posts = await submitTo('allowed.test');
  const { reply } = await untilAsked('click', { target: 'button' });
  expect(posts()).toEqual([]);
  await t.cli('allow', 'allowed.test');
  expect(await reply).toContain('heading "Paid"');
  expect(posts()).toEqual(['sum=12']);
});

test('and is never sent when they deny it', async () => {
  const posts = await submitTo('denied.test');
  const { reply } = await untilAsked('click', { target: 'button' });
  await t.cli('deny', 'denied.test');
  expect(await reply).toMatch(/^SITE_DENIED: .*Already sent: the click on button "Pay"/);
  expect(await t.call('snapshot')).toContain('button "Pay"');
  expect(posts()).toEqual([]);
});

test('or when the call was cancelled before they allowed it', async () => {
  const posts = await submitTo('late.test');
  const cancel = new AbortController();
  const { reply } = await untilAsked('click', { target: 'button' }, cancel.signal);
  cancel.abort();
  await expect(reply).rejects.toThrow();
  expect(await t.call('snapshot')).toContain('button "Pay"');
  await t.cli('allow', 'late.test');
  expect(await t.call('snapshot')).toContain('button "Pay"');
  expect(posts()).toEqual([]);
});

test('a message, tabs and sessions each have a limit', async () => {
  const tooLarge = await t.rest('evaluate', { code: ' '.repeat(64 * 2 ** 20) });
  expect(tooLarge).toMatchObject({ error: { code: 'LIMIT_EXCEEDED', message: expect.stringContaining('64 MB') } });

  const steps = Array(51).fill({ op: 'tabs', action: 'open' });
  const crowded = await t.rest('batch', { steps }, 'crowded');
  expect(crowded).toMatchObject({ error: { code: 'LIMIT_EXCEEDED' }, data: { failedStep: 51 } });
  await t.rest('sessions', { action: 'end' }, 'crowded');

  await t.open('<p>Home</p>');
  for (let count = 2; count <= 200; count++) expect(await t.rest('tabs', {}, `s${count}`)).toMatchObject({ ok: true });
  expect(await t.rest('tabs', {}, 'one-more')).toMatchObject({ error: { code: 'LIMIT_EXCEEDED' } });
});
