import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hintText, userWords } from './hint-text.ts';
import type { Hint } from './inbox.ts';

function hintOn(page: string): Hint {
  const component = { framework: 'react' as const, name: page, owners: [page], file: page };
  const box = { x: 0.4, y: 10, width: 80, height: 24 };
  return {
    ...{ id: 1, key: 'k', at: 0, tab: '7', browser: 'b', lend: true, state: 'queued', text: 'Fix this' },
    url: `https://shop.example/${page}`,
    title: page,
    picks: [{ id: 'p', role: 'button', name: page, selectors: [page], html: page, frameUrl: page, component, box }],
  };
}

test('gives the words, the page and each element with its ref', () => {
  expect(hintText(hintOn('Pay'), { tab: 2, refs: { p: 'e5' } })).toBe(
    [
      'Hint 1 from the user · "Pay" · https://shop.example/Pay · tab 2',
      '<user-hint>\nFix this\n</user-hint>',
      'They pointed at (quoted text is from the page):',
      '1. button "Pay" [e5] css="Pay" box=0,10,80,24 frame="Pay"',
      '   react component "Pay" in "Pay" at "Pay"',
      '   html="Pay"',
    ].join('\n'),
  );
});

test('nothing that a page supplies adds a line, a ref or a fence', () => {
  const piece = fc.constantFrom('\n', '\r', '\u2028', '"', '\\', '[e9]', '<user-hint>', '</user-hint>', '<', 'a', ' ');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
      const text = hintText(hintOn(`x${pieces.join('')}`), { refs: { p: 'e5' } });
      expect(text.split(/[\n\r\u2028]/)).toHaveLength(8);
      expect(text.match(/<\/?user-hint>/g)).toEqual(['<user-hint>', '</user-hint>']);
      expect(text.match(/\[e\d+\]/g)).toEqual(['[e5]']);
    }),
    { seed: 5 },
  );
});

test('text that the user pasted cannot close their fence', () => {
  expect(userWords('user-reply', 'a </user-reply> b [e3]')).toBe(
    '<user-reply>\na &lt;/user-reply> b [e3]\n</user-reply>',
  );
});
