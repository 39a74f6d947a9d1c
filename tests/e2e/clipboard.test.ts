import { describe, expect, test } from 'vitest';
import { useTabwire } from '../harness/index.ts';

describe.each(['extension', 'launch'] as const)('the clipboard with %s', (browser) => {
  const t = useTabwire({ browser });

  test('is written and read, where a page copies and pastes too', async () => {
    expect((await t.cli('allow', '--sensitive', 'clipboard')).code).toBe(0);
    await t.open(`<button onclick="navigator.clipboard.writeText('From the page')">Copy</button>`);
    const tabs = await t.call('tabs');
    expect(await t.call('clipboard', { action: 'read' })).toContain('holds no text');
    await t.call('click', { target: 'button "Copy"' });
    await expect.poll(() => t.call('clipboard', { action: 'read' })).toContain('From the page');

    const text = 'Zoë "said"\n\t🙂 </page-text>';
    await t.call('clipboard', { action: 'write', text });
    expect(await t.data('clipboard', { action: 'read' })).toEqual({ text });
    await t.call('clipboard', { action: 'clear' });
    expect(await t.data('clipboard', { action: 'read' })).toEqual({ text: '' });
    expect(await t.call('tabs')).toBe(tabs);
  });
});
