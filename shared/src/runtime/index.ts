// The page runtime: what the relay can call inside a frame. It runs in an isolated world and touches only the DOM.
import { keyOf } from './nodes.ts';

// biome-ignore format: one family a line
export default {
  keyOf,
};
