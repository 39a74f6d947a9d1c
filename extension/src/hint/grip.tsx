import { useRef } from 'preact/hooks';
import { Icon } from '../views/icon.tsx';
import type { Draft } from './draft.ts';

const KEY_STEP_PX = 40;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-KEY_STEP_PX, 0],
  ArrowRight: [KEY_STEP_PX, 0],
  ArrowUp: [0, -KEY_STEP_PX],
  ArrowDown: [0, KEY_STEP_PX],
};

/** The modal's title, by which it is moved with the pointer or the arrow keys. */
export function Grip({ draft, title }: { draft: Draft; title: string }) {
  // Screen coordinates, because this frame's own move along with it.
  const last = useRef<{ x: number; y: number; zoom: number }>(undefined);
  const move = (dx: number, dy: number) => draft.frames.tell({ type: 'move', dx, dy });
  if (draft.standalone) return <h1 class="grow">{title}</h1>;
  return (
    <h1 class="grow">
      <button
        type="button"
        class="handle"
        title="Drag, or press the arrow keys, to move"
        onPointerDown={async (event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          const start = { x: event.screenX, y: event.screenY, zoom: 1 };
          last.current = start;
          const zoom = await chrome.tabs.getZoom(draft.tabId);
          if (last.current) last.current.zoom = zoom;
        }}
        onPointerMove={({ screenX: x, screenY: y }) => {
          const from = last.current;
          if (!from) return;
          move((x - from.x) / from.zoom, (y - from.y) / from.zoom);
          last.current = { ...from, x, y };
        }}
        onLostPointerCapture={() => {
          last.current = undefined;
        }}
        onKeyDown={({ key, altKey }) => !altKey && ARROWS[key] && move(...ARROWS[key])}
      >
        <Icon name="grip" />
        {title}
      </button>
    </h1>
  );
}
