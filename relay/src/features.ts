import { pointerHandlers } from './actions/click.ts';
import { dragHandlers } from './actions/drag.ts';
import { scrollHandlers } from './actions/scroll.ts';
import { uploadHandlers } from './actions/upload.ts';
import { dialogHandlers } from './browsing/dialog.ts';
import { navigateHandlers } from './browsing/navigate.ts';
import { tabsHandlers } from './browsing/tabs.ts';
import { batchHandlers } from './calls/batch.ts';
import type { Handlers, Hooks } from './calls/call.ts';
import { clipboardHandlers } from './clipboard/clipboard.ts';
import { contentHandlers } from './content/handlers.ts';
import { debuggingHandlers } from './debugging/handlers.ts';
import { debuggingHooks } from './debugging/hooks.ts';
import { endpointHandlers, endpointHooks } from './endpoint/endpoint.ts';
import { evaluateHandlers } from './evaluation/evaluate.ts';
import { fillHandlers } from './fields/fill.ts';
import { flowHandlers, flowHooks } from './flows/handlers.ts';
import { helpHandlers } from './help/handlers.ts';
import { askHandlers, askHooks } from './hints/asking.ts';
import { hintHandlers, hintHooks } from './hints/hints.ts';
import { pressHandlers } from './keyboard/press.ts';
import { panelHooks } from './panel/feed.ts';
import { screenshotHandlers } from './screenshots/screenshot.ts';
import { noteHooks } from './seeing/notes.ts';
import { snapshotHandlers } from './seeing/snapshot.ts';
import { sessionHandlers } from './sessions/operation.ts';
import { waitHooks } from './waiting/activity-checks.ts';
import { waitingHandlers } from './waiting/handlers.ts';

// biome-ignore format: one file a line
export const HANDLERS: Handlers[] = [
  fillHandlers,
  pressHandlers,
  snapshotHandlers,
  contentHandlers,
  dragHandlers,
  pointerHandlers,
  scrollHandlers,
  uploadHandlers,
  dialogHandlers,
  evaluateHandlers,
  screenshotHandlers,
  tabsHandlers,
  navigateHandlers,
  clipboardHandlers,
  batchHandlers,
  flowHandlers,
  debuggingHandlers,
  endpointHandlers,
  helpHandlers,
  askHandlers,
  hintHandlers,
  sessionHandlers,
  waitingHandlers,
];

// biome-ignore format: one feature a line
export const HOOKS: Hooks[] = [
  panelHooks,
  flowHooks,
  debuggingHooks,
  endpointHooks,
  noteHooks,
  // Last, so that the user's words end a reply.
  askHooks,
  hintHooks,
  waitHooks,
];
