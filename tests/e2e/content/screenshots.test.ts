import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { refOf, type Tabwire, textOf, useTabwire } from '../../harness/index.ts';

const DOT = 'position: absolute; width: 8px; height: 8px; padding: 0; border: 0; background: #f00';

async function shoot(t: Tabwire, args?: object) {
  const result = await (await t.mainAgent()).result('screenshot', args);
  const [, image] = result.content;
  if (image?.type !== 'image') throw new Error(textOf(result));
  const bytes = Buffer.from(image.data, 'base64');
  return { text: textOf(result), bytes, mimeType: image.mimeType, png: () => PNG.sync.read(bytes) };
}

/** The middle of what is red, as a model would read it off the image. */
function redSpot({ data, width }: PNG) {
  const spots: number[] = [];
  for (let at = 0; at < data.length; at += 4) if (data.readUInt8(at) - data.readUInt8(at + 1) > 200) spots.push(at / 4);
  const middle = (of: (spot: number) => number) =>
    Math.round(spots.reduce((sum, spot) => sum + of(spot), 0) / spots.length);
  return { x: middle((spot) => spot % width), y: middle((spot) => Math.floor(spot / width)) };
}

describe.each([1, 1.25, 2])('at pixel ratio %s', (ratio) => {
  const t = useTabwire({ chromeArgs: [`--force-device-scale-factor=${ratio}`] });

  test.each([0.8, 1.5, 1])('and zoom %s, a point read off a screenshot hits', async (zoom) => {
    await t.open(`<body style="height: 1500px; margin: 0"><section style="position: absolute; top: 1000px; width: 300px; height: 150px">
      <button style="${DOT}; left: 213px; top: 87px" onclick="document.title += '+'"></button></section>`);
    await t.chrome.inWorker(
      `chrome.tabs.query({ active: false }).then(([{ id }]) => chrome.tabs.setZoom(id, ${zoom}))`,
    );
    await expect.poll(() => t.eval('devicePixelRatio')).toBeCloseTo(ratio * zoom);
    for (const args of [{ fullPage: true }, {}, { target: 'section', scale: 2 }]) {
      await t.call('click', redSpot((await shoot(t, args)).png()));
    }
    expect(await t.eval('document.title')).toBe('+++');
  });

  if (ratio === 2) {
    test('a page 20,000 px tall comes inline at 2,000 px at most, and whole in a file', async () => {
      await t.open(
        '<body style="margin: 0"><div style="height: 19900px"></div><div style="height: 100px; background: #f00">',
      );
      const { text, png } = await shoot(t, { fullPage: true });
      expect(png().height).toBe(2000);
      expect(redSpot(png()).y).toBeGreaterThan(1990);
      const file = PNG.sync.read(readFileSync(/saved to (.+)/.exec(text)?.[1] ?? ''));
      expect(file.height).toBe(20_000);
      expect(redSpot(file).y).toBeCloseTo(19_950, -1);
    });
  }

  if (ratio === 1) {
    test('it comes as PNG, JPEG or WebP, inline or in a file', async () => {
      await t.open('<h1 style="width: 200px; height: 50px">Lamps</h1>');
      expect((await shoot(t, { target: 'h1' })).png()).toMatchObject({ width: 200, height: 51 });
      expect((await shoot(t, { format: 'jpeg' })).bytes.toString('hex', 0, 3)).toBe('ffd8ff');
      const { path } = await t.data<{ path: string }>('screenshot', { path: 'shots/page.webp' });
      expect(readFileSync(path).toString('latin1', 8, 12)).toBe('WEBP');
      expect(await t.fail('screenshot', { path: 'a.png', format: 'jpeg' })).toMatch(/^INVALID_ARGUMENT: /);
    });

    test('annotate draws the refs, in frames too, and touches nothing in the page', async () => {
      const frame = t.site.page('<button>Framed</button>', 'localhost');
      const page =
        await t.open(`<button>Top</button><iframe src="${frame}" style="position: absolute; left: 500px"></iframe>
        <script>new MutationObserver(() => document.title = 'touched')
          .observe(document.body, { attributes: true, childList: true, subtree: true })</script>`);
      const { text, png } = await shoot(t, { annotate: true });
      for (const label of ['button "Top"', 'button "Framed"']) expect(refOf(text, label)).toBe(refOf(page, label));
      const { data, width } = png();
      const inked = Array.from({ length: width * 60 }, (_, at) => at).filter(
        (at) => data.readUInt32BE(at * 4) === 0xd6006eff,
      );
      expect([inked.some((at) => at % width < 100), inked.some((at) => at % width > 500)]).toEqual([true, true]);
      expect(await t.eval('document.title')).toBe('');
    });
  }
});
