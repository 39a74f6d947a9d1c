import type { Identity } from './identity.ts';
import type { NodeKey } from './nodes.ts';

/** One line of a snapshot, as the page gives it to the relay. */
export interface Line {
  /** The key of the node that the line stands for. The later pieces of a long text add a fraction. */
  key: number;
  depth: number;
  /** In the notation, with a placeholder wherever a ref belongs. */
  text: string;
  kind?: 'text' | 'heading' | 'container' | 'frame';
  /** In the viewport now. */
  near?: boolean;
}

/** What a walk over one frame found. */
export interface Walked {
  lines: Line[];
  /** Whether content was left out before, or after, the viewport. */
  above: boolean;
  below: boolean;
  rowsBelow: number;
  /** A modal dialog or a wall hides the rest of the page. */
  blocked: boolean;
  /** The document is still arriving, or shows that it waits for content. */
  loading: boolean;
  /** Elements were met that may have listeners or closed roots, which only the debugger can see. */
  unprobed: boolean;
}

export interface WalkOptions {
  /** `whole` has no bound, `screen` starts at the viewport, `onward` at `from`. */
  mode: 'whole' | 'screen' | 'onward';
  /** For `screen`: do not try the whole page first. */
  viewportFirst?: boolean;
  maxLength?: number;
  root?: NodeKey;
  from?: NodeKey;
  urls?: boolean;
  boxes?: boolean;
  testIds?: boolean;
}

// Page text has its control characters removed, so it cannot forge a placeholder.
export const PLACEHOLDER = new RegExp(`${'\u0001'}([\\d.]+)${'\u0002'}`, 'g');

export function placeholder(identity: Identity): string {
  return `[\u0001${identity}\u0002]`;
}

export function hasRef(line: Line): boolean {
  return line.text.includes('\u0001');
}
