import type { NodeKeys } from '@tabwire/shared/runtime/debugging/element-facts';
import axe from 'axe-core';

/** Rules about the page as a whole, which a frame inside it need not meet. */
const WHOLE_PAGE = ['document-title', 'html-has-lang', 'landmark-one-main', 'page-has-heading-one', 'region', 'bypass'];

export default {
  /** The ids and tags that `only` may name. */
  known: () => [...new Set(axe.getRules().flatMap(({ ruleId, tags }) => [ruleId, ...tags]))],

  async run(keys: NodeKeys, root: number | null, only: string[], inFrame: boolean) {
    const chosen = axe.getRules().filter(({ ruleId, tags }) => [ruleId, ...tags].some((name) => only.includes(name)));
    const { violations, passes, incomplete } = await axe.run(root === null ? document : keys.element(root), {
      iframes: false,
      elementRef: true,
      // It would fetch style sheets and media on its own.
      preload: false,
      resultTypes: ['violations'],
      ...(only.length > 0 && { runOnly: { type: 'rule', values: chosen.map(({ ruleId }) => ruleId) } }),
    });
    return {
      passed: passes.map(({ id }) => id),
      // Each frame is audited in its own turn.
      undecided: incomplete.map(({ id }) => id).filter((id) => id !== 'frame-tested'),
      violations: violations
        .filter(({ id }) => !inFrame || !WHOLE_PAGE.includes(id))
        .map(({ id, impact, help, helpUrl, nodes }) => ({
          id,
          impact: impact ?? 'minor',
          help,
          helpUrl,
          nodes: nodes.map((node) => ({
            key: node.element && keys.keyOf(node.element),
            selector: node.target.flat().join(' '),
            problem: [...node.all, ...node.none, ...node.any][0]?.message ?? '',
          })),
        })),
    };
  },
};
