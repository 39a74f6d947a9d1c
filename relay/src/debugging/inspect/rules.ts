import { bare, clip, defang, squash } from '@tabwire/shared/notation';
import type { Protocol } from 'devtools-protocol';
import type { Frame } from '../../tabs/frames.ts';
import type { Page } from '../../tabs/page.ts';
import type { Sources } from '../sources/sources.ts';
import { type Cascade, type Declaration, isAskedFor, type Rule } from './cascade.ts';
import { styleAgentOf } from './style-agent.ts';

/** CSS on one line. It keeps its brackets and quotes, so that it can be searched for in the source. */
export const css = (text: string) => defang(clip(squash(text), 200));

const written = ({ name, value, important }: Declaration) => css(`${name}: ${value}${important ? ' !important' : ''}`);
const heading = ({ conditions, selector }: Rule) => [...conditions, selector].map(css).join(' › ');

/** Prints rules with the file and line that they come from. */
export class RulePrinter {
  private readonly devFiles = new Map<string, string | undefined>();

  constructor(
    private readonly page: Page,
    private readonly frame: Frame,
    private readonly sources: Sources,
  ) {}

  /** Vite's development server injects each CSS file as a style element that names it. */
  private async devFile({ styleSheetId, ownerNode }: Protocol.CSS.CSSStyleSheetHeader): Promise<string | undefined> {
    if (ownerNode && !this.devFiles.has(styleSheetId)) {
      const { attributes = [] } = (await this.page.send('DOM.describeNode', { backendNodeId: ownerNode }, this.frame))
        .node;
      const at = attributes.indexOf('data-vite-dev-id');
      this.devFiles.set(styleSheetId, at < 0 ? undefined : attributes[at + 1]);
    }
    return this.devFiles.get(styleSheetId);
  }

  private async source(rule: Rule, range = rule.range): Promise<string> {
    if (rule.origin !== 'page') return rule.origin === 'browser' ? "the browser's own" : 'on the element';
    const sheet = styleAgentOf(this.page.tab).sheets.get(rule.styleSheetId ?? '');
    if (!sheet || !range) return 'added by a script';
    const devFile = await this.devFile(sheet);
    const url = devFile ?? sheet.sourceURL;
    const map = await this.sources.mapOf({ url: sheet.sourceURL || this.frame.url, sourceMapURL: sheet.sourceMapURL });
    const original = map?.original({ lineNumber: range.startLine, columnNumber: range.startColumn });
    if (original) return this.sources.format({ file: original.file, line: original.line });
    if (!url || sheet.isConstructed) return 'added by a script';
    // What a preprocessor made has other lines than its source.
    if (devFile && !devFile.endsWith('.css')) return bare(devFile);
    return this.sources.format({
      file: url,
      line: range.startLine + 1 + (devFile || sheet.hasSourceURL ? 0 : sheet.startLine),
    });
  }

  async declaration(declaration: Declaration): Promise<string> {
    const { rule, range } = declaration;
    return `${heading(rule)} { ${written(declaration)} } (${await this.source(rule, range)})${rule.depth ? ', inherited' : ''}`;
  }

  /** The browser's own rules, and inherited ones that lose, are noise unless their properties were asked for. */
  async rules({ rules }: Cascade, asked: string[] | undefined): Promise<string[]> {
    const lines: string[] = [];
    for (const rule of rules) {
      const shown = rule.declarations.filter((it) =>
        asked
          ? [it.name, ...it.longhands].some((name) => isAskedFor(name, asked))
          : rule.origin !== 'browser' && !(rule.depth && (it.overriddenBy || it.name.startsWith('--'))),
      );
      if (!shown.length) continue;
      const marked = shown.map((it) => {
        const loss =
          it.overriddenBy &&
          ` [overridden by ${it.overriddenBy.rule === rule ? css(it.overriddenBy.name) : css(it.overriddenBy.rule.selector)}]`;
        return `${written(it)}${it.invalid ? ' [invalid]' : (loss ?? '')}`;
      });
      lines.push(
        `${rule.depth ? 'inherited: ' : ''}${heading(rule)} (${await this.source(rule)}) { ${marked.join('; ')} }`,
      );
    }
    return lines;
  }
}
