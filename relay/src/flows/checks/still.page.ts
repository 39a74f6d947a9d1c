const sheet = new CSSStyleSheet();
sheet.replaceSync('* { caret-color: transparent !important }');

/** Hides the blinking caret and waits for fonts, or shows the caret again. Returns where the viewport is. */
export default async function holdStill(still: boolean): Promise<{ x: number; y: number }> {
  const others = document.adoptedStyleSheets.filter((each) => each !== sheet);
  document.adoptedStyleSheets = still ? [...others, sheet] : others;
  if (still) await document.fonts.ready;
  return { x: scrollX, y: scrollY };
}
