import { z } from 'zod';

const box = z.object({ x: z.number(), y: z.number(), width: z.number(), height: z.number() });

const component = z.object({
  framework: z.enum(['react', 'vue', 'svelte']),
  name: z.string().optional(),
  owners: z.array(z.string()),
  file: z.string().optional(),
  line: z.number().optional(),
});

/** An element or a region that the user pointed at. Every text in it is the page's. */
export const pickSchema = z.object({
  id: z.string(),
  /** `region` for a dragged rectangle. */
  role: z.string(),
  name: z.string(),
  /** One CSS selector for each tree on the way: the document, then each shadow root. Empty for a region. */
  selectors: z.array(z.string()),
  html: z.string(),
  /** In the top frame's viewport, when it was picked. */
  box,
  /** The address of its iframe, if it is in one. */
  frameUrl: z.string().optional(),
  // The page's own scripts report this, so a malformed one is dropped rather than lose the hint.
  component: component.optional().catch(undefined),
  /** A JPEG, in base64. */
  image: z.string().optional(),
});

/** A hint as the extension hands it over. */
export const sentHintSchema = z.object({
  /** Makes sending twice harmless, and names the event by which the page gives up the picked elements. */
  key: z.uuid(),
  at: z.number(),
  text: z.string(),
  url: z.string(),
  title: z.string(),
  picks: z.array(pickSchema),
  /** The browser's id of the tab. */
  tab: z.string(),
  lend: z.boolean(),
  /** Absent when it goes to whichever session calls first. */
  session: z.string().optional(),
  /** The `pick` request that it answers. */
  request: z.string().optional(),
});

export type Picked = z.output<typeof pickSchema>;
export type SentHint = z.output<typeof sentHintSchema>;
