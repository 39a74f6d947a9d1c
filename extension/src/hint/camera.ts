import type { Box } from '@tabwire/shared/runtime/geometry';

const MARGIN_PX = 24;
const MAX_SIDE_PX = 800;
/** Chrome allows two captures a second. */
const CAPTURE_GAP_MS = 520;

let lastCaptureAt = 0;

export function cameraReady(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, Math.max(0, lastCaptureAt + CAPTURE_GAP_MS - Date.now())));
}

/** The box and a little around it as a JPEG in base64, or nothing when it is not on the screen. */
export async function photograph(tabId: number, box: Box, viewportWidth: number): Promise<string | undefined> {
  const { active, windowId } = await chrome.tabs.get(tabId);
  if (!active) return undefined;
  const screen = new Image();
  screen.src = await chrome.tabs.captureVisibleTab(windowId, { format: 'jpeg', quality: 95 }).finally(() => {
    lastCaptureAt = Date.now();
  });
  await screen.decode();

  const ratio = screen.width / viewportWidth;
  const left = Math.max(0, (box.x - MARGIN_PX) * ratio);
  const top = Math.max(0, (box.y - MARGIN_PX) * ratio);
  const width = Math.min(screen.width, (box.x + box.width + MARGIN_PX) * ratio) - left;
  const height = Math.min(screen.height, (box.y + box.height + MARGIN_PX) * ratio) - top;
  if (width < 1 || height < 1) return undefined;

  const scale = Math.min(1, MAX_SIDE_PX / Math.max(width, height));
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(width * scale);
  canvas.height = Math.ceil(height * scale);
  canvas.getContext('2d')?.drawImage(screen, left, top, width, height, 0, 0, canvas.width, canvas.height);
  return canvas.toDataURL('image/jpeg', 0.85).split(',')[1];
}
