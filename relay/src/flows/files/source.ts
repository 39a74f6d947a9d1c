import { messageOf, TabwireError } from '@tabwire/shared/errors';
import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit, type YAMLError } from 'yaml';

export type Path = PropertyKey[];

const QUOTE_IT = 'put the whole value in single quotes';
const CAUSES: Partial<Record<YAMLError['code'], string>> = {
  BLOCK_AS_IMPLICIT_KEY: `a value holds ": " (${QUOTE_IT}), or a line is indented too far`,
  MULTILINE_IMPLICIT_KEY: 'this line is not "key: value" with a plain space after the colon',
  TAB_AS_INDENT: 'it is indented with a tab; use spaces',
  DUPLICATE_KEY: 'this key is given twice; a new step starts with "- "',
  UNEXPECTED_TOKEN: `this is not expected here; if a value starts with {, [ or a quote, ${QUOTE_IT}`,
  MULTIPLE_DOCS: 'a file holds one flow, so "---" cannot come again',
};

/** A flow file as YAML. Every value is read as the text that was typed, so that `007` and `no` stay as they are. */
export class Source {
  readonly document: Document;
  readonly #lines = new LineCounter();

  constructor(
    readonly text: string,
    readonly file: string,
  ) {
    this.document = parseDocument(text, {
      schema: 'failsafe',
      merge: true,
      lineCounter: this.#lines,
      prettyErrors: false,
    });
    const [error] = this.document.errors;
    if (error) throw this.#mistakeAt(error.pos[0], CAUSES[error.code] ?? error.message);
  }

  get data(): unknown {
    const copy = this.document.clone();
    visit(copy, {
      Pair: (_, pair) => {
        const { key, value } = pair;
        if (!isScalar(key) || !isNode(value) || !value.range) return;
        const typed = this.text.slice(value.range[0], value.range[1]);
        const isTarget = key.value === 'target' || key.value === 'within' || key.value === 'to';
        // YAML reads {{name}} as a map and [name=q] as a list, which is never what was meant.
        if ((isMap(value) && /^\{\{[^{}]+\}\}$/.test(typed)) || (isSeq(value) && value.flow && isTarget)) {
          pair.value = copy.createNode(typed);
        } else if (isScalar(value) && value.type === 'PLAIN' && /^[^\s#]/.test(value.comment ?? '')) {
          const cause = `YAML takes "#${value.comment?.split('\n')[0]}" for a comment; ${QUOTE_IT}, or a space after the #`;
          const isSameLine = /^[ \t]*#/.test(this.text.slice(value.range[1]));
          if (isSameLine && /^(target|within|to|value|text|title)$/.test(String(key.value)))
            throw this.#mistakeAt(value.range[0], cause);
        }
      },
    });
    try {
      return copy.toJS();
    } catch (error) {
      // An alias that leads nowhere, or too many of them.
      throw this.mistake([], `${messageOf(error)}; if a value starts with *, ${QUOTE_IT}`);
    }
  }

  /** The line of the value at `path`, or of the nearest thing around it. */
  lineOf(path: Path): number {
    return this.#lines.linePos(this.#offsetOf(path)).line || 1;
  }

  mistake(path: Path, cause: string): TabwireError {
    return this.#mistakeAt(this.#offsetOf(path), cause);
  }

  #offsetOf(path: Path): number {
    if (!path.length) return 0;
    const [around, last] = [path.slice(0, -1), path.at(-1)];
    const parent = this.document.getIn(around, true);
    const pair = isMap(parent) && parent.items.find(({ key }) => isScalar(key) && key.value === last);
    const node = pair ? pair.key : this.document.getIn(path, true);
    return (isNode(node) && node.range?.[0]) || this.#offsetOf(around);
  }

  #mistakeAt(offset: number, cause: string): TabwireError {
    const line = this.#lines.linePos(offset).line || 1;
    const message = `${this.file}, line ${line}: ${cause.replace(/\.$/, '')}.`;
    return new TabwireError('FLOW_INVALID', message, 'Correct the file. Nothing was run or changed.', { line });
  }
}
