import { z } from 'zod';

const text = z.string().optional();

/** What is kept of an element in order to know it again after the page has changed. */
export const evidenceSchema = z.object({
  role: z.string(),
  /** Its accessible name, else its own text or the label beside it. */
  name: text,
  /** The words that it shows, where its name is other ones. */
  shows: text,
  tag: text,
  id: text,
  testId: text,
  /** The `name` attribute. */
  field: text,
  /** An input's type. */
  type: text,
  /** Its own classes and those of its icon. */
  classes: text,
  /** Where a link leads, without the origin if that is the page's own. */
  href: text,
  /** The words that name the row or card that it acts on. */
  record: text,
  /** Set if others on the page had the same role and name. */
  twinned: z.boolean().optional(),
  /** Set if the target's words were only a part of its text, or of its row's cell. */
  partial: z.boolean().optional(),
  /** The host of the iframe that it is in, if that is not the page's. */
  frame: text,
  /** Set if it is in a layer that blocks the rest of the page. */
  modal: z.boolean().optional(),
  /** The texts around it. */
  near: z.array(z.string()).optional(),
  /** Tags and positions from the body down. */
  path: text,
  /** x, y, width and height in the document. */
  box: z.array(z.coerce.number()).length(4).optional(),
});

export type Evidence = z.output<typeof evidenceSchema>;

/** A target that holds no ref, and so outlives the page. */
export interface LastingTarget {
  target: string;
  within?: string;
}

/** An element as a flow keeps it. */
export interface Remembered extends LastingTarget {
  evidence: Evidence;
  /** It takes a password or the like, which must not be written down. */
  secret?: boolean;
}
