import type { NodeKeys } from '@tabwire/shared/runtime/debugging/element-facts';
import { type MetricWithAttribution, onCLS, onFCP, onINP, onLCP, onTTFB } from 'web-vitals/attribution';

export interface Vital {
  name: string;
  value: number;
  rating: string;
  /** The culprit's node key. */
  key?: number;
  url?: string;
  /** Where the time went, in ms and in order. */
  parts: [string, number][];
}

const latest = new Map<string, Vital>();
let watching = false;

function attribute(metric: MetricWithAttribution): { target?: string; url?: string; parts: Record<string, number> } {
  switch (metric.name) {
    case 'LCP': {
      const { target, url, timeToFirstByte, resourceLoadDelay, resourceLoadDuration, elementRenderDelay } =
        metric.attribution;
      const parts = { server: timeToFirstByte, 'load delay': resourceLoadDelay, load: resourceLoadDuration };
      return { target, url, parts: { ...parts, 'render delay': elementRenderDelay } };
    }
    case 'INP': {
      const { interactionTarget, longestScript, inputDelay, processingDuration, presentationDelay } =
        metric.attribution;
      const parts = { 'input delay': inputDelay, handlers: processingDuration, painting: presentationDelay };
      return { target: interactionTarget, url: longestScript?.entry.sourceURL, parts };
    }
    case 'CLS':
      return { target: metric.attribution.largestShiftTarget, parts: {} };
    default:
      return { parts: {} };
  }
}

export default {
  /** Reads what the browser has buffered since the page began to load, and goes on watching. */
  async measure(keys: NodeKeys): Promise<Vital[]> {
    const generateTarget = (node: Node | null) => {
      const el = node instanceof Element ? node : node?.parentElement;
      return el ? String(keys.keyOf(el)) : undefined;
    };
    const keep = (metric: MetricWithAttribution) => {
      const { target, url, parts } = attribute(metric);
      const { name, value, rating } = metric;
      latest.set(name, { name, value, rating, key: Number(target) || undefined, url, parts: Object.entries(parts) });
    };
    if (!watching) {
      for (const on of [onTTFB, onFCP, onLCP, onCLS]) on(keep, { reportAllChanges: true, generateTarget });
      onINP(keep, { reportAllChanges: true, generateTarget, durationThreshold: 16 });
    }
    watching = true;
    // Entries arrive after a paint, CLS starts only after FCP has been reported, and INP is worked out when idle.
    for (let turn = 0; turn < 4; turn++) {
      await new Promise(requestAnimationFrame);
      await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 300 }));
    }
    return [...latest.values()];
  },
};
