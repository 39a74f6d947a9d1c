import {
  allGeneratedPositionsFor,
  FlattenMap,
  isIgnored,
  LEAST_UPPER_BOUND,
  originalPositionFor,
  sourceContentFor,
  type TraceMap,
} from '@jridgewell/trace-mapping';

/** Lines and columns count from 1, as in an editor. */
export interface SourcePlace {
  file: string;
  line: number;
  column: number;
  /** The text of that line, when the map carries it. */
  code?: string;
  /** Someone else's code: a package, or ignore-listed by the map. */
  library: boolean;
}

/** Counts from 0, as CDP does. */
export interface ScriptPosition {
  lineNumber: number;
  columnNumber: number;
}

export function isLibrary(file: string): boolean {
  return /(^|\/)(node_modules|@vite|@react-refresh)(\/|$)/.test(file);
}

/** Whether a typed path names this file: it must be its end, in whole segments, or the other way round. */
export function namesFile(typed: string, file: string): boolean {
  const tidy = (path: string) =>
    `/${path
      .replaceAll('\\', '/')
      .replace(/[?#].*$/, '')
      .replace(/^\.?\/+/, '')}`;
  const path = file.startsWith('http') ? URL.parse(file)?.pathname : undefined;
  return (
    tidy(file).endsWith(tidy(typed)) || (/^(\/|[a-z]:\\)/i.test(typed) && tidy(typed).endsWith(tidy(path ?? file)))
  );
}

/** One script's or style sheet's map, in both directions. */
export class SourceMap {
  private readonly map: TraceMap;

  /** Throws if `json` is not a source map. `url` is what its relative sources resolve against. */
  constructor(json: string, url: string) {
    this.map = new FlattenMap(json.replace(/^\)]}'.*\n/, ''), url);
  }

  get files(): string[] {
    return this.map.resolvedSources;
  }

  original({ lineNumber, columnNumber }: ScriptPosition): SourcePlace | undefined {
    if (lineNumber < 0 || columnNumber < 0) return undefined;
    const needle = { line: lineNumber + 1, column: columnNumber };
    const before = originalPositionFor(this.map, needle);
    const found = before.source ? before : originalPositionFor(this.map, { ...needle, bias: LEAST_UPPER_BOUND });
    if (found.source === null) return undefined;
    return {
      file: found.source,
      line: found.line,
      column: found.column + 1,
      code: sourceContentFor(this.map, found.source)?.split('\n', found.line)[found.line - 1]?.trim(),
      library: isLibrary(found.source) || isIgnored(this.map, found.source),
    };
  }

  /** Where the first code of a source line went. */
  generated(file: string, line: number, column = 0): ScriptPosition | undefined {
    const [first] = allGeneratedPositionsFor(this.map, { source: file, line, column, bias: LEAST_UPPER_BOUND });
    return first?.line ? { lineNumber: first.line - 1, columnNumber: first.column } : undefined;
  }
}
