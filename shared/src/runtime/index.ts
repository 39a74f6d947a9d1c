// The page runtime: what the relay can call inside a frame. It runs in an isolated world and touches only the DOM.
import { aim, aimThrough, boxesOutOfFrame, boxOf, keyAt } from './aiming.ts';
import { beginWatching, takeChanges, walk } from './changes.ts';
import { factsOf, readableText } from './checks.ts';
import { copyPage } from './content/copy.ts';
import { nextPageControl, readRecords, tablesAt } from './content/records.ts';
import { shownControls } from './controls.ts';
import { cover, textsByElement, uncover } from './covers.ts';
import { elementFacts, nodeKeys } from './debugging/element-facts.ts';
import { describeKey } from './describe.ts';
import * as fields from './fields/index.ts';
import { dropFiles, fileInputOf, isButtonLike, pasteFiles, setFiles } from './files.ts';
import { find, holds, isKeyVisible, nearest, revisit } from './finding.ts';
import * as flows from './flows/index.ts';
import { viewportSize } from './geometry.ts';
import { disarm } from './guard.ts';
import { claimPicks } from './hints.ts';
import { strayWord } from './matching.ts';
import { anyNode, keyOf } from './nodes.ts';
import { learn, listenerRoots, meetAll, possibleHosts } from './probing.ts';
import { endAction, nextFrame, rendered } from './rendering.ts';
import { remainingScroll, scroll, scrollIntoView } from './scrolling.ts';
import { outline } from './walk.ts';

// biome-ignore format: one family a line
export default {
  claimPicks,
  keyOf, anyNode, describeKey, find, nearest, strayWord, revisit, isKeyVisible, holds,
  walk, outline, takeChanges, shownControls, beginWatching, learn, listenerRoots, possibleHosts, meetAll,
  aim, aimThrough, boxOf, boxesOutOfFrame, keyAt, viewportSize, disarm, rendered, endAction, nextFrame,
  scroll, remainingScroll, scrollIntoView,
  fileInputOf, isButtonLike, setFiles, dropFiles, pasteFiles,
  elementFacts, nodeKeys,
  factsOf, readableText,
  copyPage, readRecords, tablesAt, nextPageControl,
  cover, uncover, textsByElement,
  ...fields,
  ...flows,
};
