// The part of taking a screenshot that needs a browser. It draws off screen, so the page sees nothing.
import type { Box, Point } from '@tabwire/shared/runtime/geometry';

export interface Label {
  text: string;
  /** In image pixels. */
  box: Box;
}

export interface Composition {
  /** Base64 images, from the top down, each as wide as the whole. */
  tiles: string[];
  width: number;
  height: number;
  labels: Label[];
  mimeType: string;
  quality?: number;
}

const INK = '#d6006e';
const TAG_HEIGHT = 14;

function measure() {
  return { width: innerWidth, height: innerHeight, ratio: devicePixelRatio, scrollX, scrollY };
}

/** Where a point of the document is in the viewport, once it has been scrolled there if need be. */
function reveal({ x, y }: Point): Point {
  const { clientWidth, clientHeight } = document.scrollingElement ?? document.documentElement;
  const left = x < scrollX || x >= scrollX + clientWidth ? x - clientWidth / 2 : scrollX;
  const top = y < scrollY || y >= scrollY + clientHeight ? y - clientHeight / 2 : scrollY;
  scrollTo({ left, top, behavior: 'instant' });
  return { x: x - scrollX, y: y - scrollY };
}

/** Above the box, else beside it, else in it: a tag that touches another control could be taken for that one's. */
function placeFor(box: Box, width: number, labels: Label[], canvasWidth: number): Point {
  const isFree = ({ x, y }: Point) =>
    y >= 0 &&
    x + width <= canvasWidth &&
    labels.every(
      ({ box: other }) =>
        other === box ||
        x >= other.x + other.width ||
        x + width <= other.x ||
        y >= other.y + other.height ||
        y + TAG_HEIGHT <= other.y,
    );
  const [x, y] = [Math.max(0, Math.min(box.x, canvasWidth - width)), Math.max(0, box.y)];
  return (
    [
      { x, y: box.y - TAG_HEIGHT + 3 },
      { x: box.x + box.width, y },
    ].find(isFree) ?? { x, y }
  );
}

function drawLabels(pen: OffscreenCanvasRenderingContext2D, labels: Label[]): void {
  Object.assign(pen, { font: 'bold 12px sans-serif', textBaseline: 'middle', strokeStyle: INK, lineWidth: 1.5 });
  for (const { box } of labels) pen.strokeRect(box.x, box.y, box.width, box.height);
  for (const { text, box } of labels) {
    const width = pen.measureText(text).width + 4;
    const { x, y } = placeFor(box, width, labels, pen.canvas.width);
    pen.fillStyle = INK;
    pen.fillRect(x, y, width, TAG_HEIGHT);
    pen.fillStyle = 'white';
    pen.fillText(text, x + 2, y + TAG_HEIGHT / 2 + 1);
  }
}

/** Joins tiles, scales them to a size and draws labels on them. Gives base64. */
async function compose({ tiles, width, height, labels, mimeType, quality }: Composition): Promise<string> {
  const canvas = new OffscreenCanvas(width, height);
  const pen = canvas.getContext('2d', { alpha: false, willReadFrequently: true });
  if (!pen) throw new Error('The image is too large to draw.');
  pen.imageSmoothingQuality = 'high';
  const decode = (tile: string) => createImageBitmap(new Blob([Uint8Array.from(atob(tile), (c) => c.charCodeAt(0))]));
  const images = await Promise.all(tiles.map(decode));
  const scale = height / images.reduce((sum, image) => sum + image.height, 0);
  let top = 0;
  for (const image of images) {
    const y = Math.round(top * scale);
    top += image.height;
    pen.drawImage(image, 0, y, width, Math.round(top * scale) - y);
    image.close();
  }
  drawLabels(pen, labels);
  const blob = await canvas.convertToBlob({ type: mimeType, quality: quality && quality / 100 });
  const reader = new FileReader();
  await new Promise((resolve) => {
    reader.onloadend = resolve;
    reader.readAsDataURL(blob);
  });
  return String(reader.result).replace(/^[^,]*,/, '');
}

export default { measure, reveal, compose };
