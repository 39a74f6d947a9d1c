// The page runtime: what the relay can call inside a frame. It runs in an isolated world and touches only the DOM.
import { aim, aimThrough, boxesOutOfFrame, boxOf, keyAt } from './aiming.ts';
import { takeChanges, walk } from './changes.ts';
import { factsOf, readableText } from './checks.ts';
import { shownControls } from './controls.ts';
import { elementFacts, nodeKeys } from './debugging/element-facts.ts';
import { describeKey } from './describe.ts';
import * as fields from './fields/index.ts';
import { dropFiles, fileInputOf, isButtonLike, pasteFiles, setFiles } from './files.ts';
import { find, nearest, revisit } from './finding.ts';
import * as flows from './flows/index.ts';
import { disarm } from './guard.ts';
import { claimPicks } from './hints.ts';
import { anyNode, keyOf } from './nodes.ts';
import { learn, listenerRoots, possibleHosts } from './probing.ts';
import { endAction, nextFrame, rendered, watchAction } from './rendering.ts';
import { remainingScroll, scroll, scrollIntoView } from './scrolling.ts';
import { outline } from './walk.ts';

// biome-ignore format: one family a line
export default {
  claimPicks,
  keyOf, anyNode, describeKey, find, nearest, revisit,
  walk, outline, takeChanges, shownControls, learn, listenerRoots, possibleHosts,
  aim, aimThrough, boxOf, boxesOutOfFrame, keyAt, disarm, watchAction, nextFrame, rendered, endAction,
  scroll, remainingScroll, scrollIntoView,
  fileInputOf, isButtonLike, setFiles, dropFiles, pasteFiles,
  elementFacts, nodeKeys,
  factsOf, readableText,
  ...fields,
  ...flows,
};
