import type { Protocol } from 'devtools-protocol';

function formatProperty({ type, value, valuePreview }: Protocol.Runtime.PropertyPreview): string {
  if (valuePreview) return formatPreview(valuePreview);
  if (type === 'string') return `'${value}'`;
  return value === 'Object' ? '{…}' : value || type;
}

function formatPreview(preview: Protocol.Runtime.ObjectPreview): string {
  const { type, subtype, description = '', properties, entries, overflow } = preview;
  if (type === 'string') return `'${description}'`;
  if (type !== 'object' || /^(null|date|regexp|node|error)$/.test(subtype ?? '')) return description;
  const list = subtype === 'array' || subtype === 'typedarray';
  const parts = entries
    ? entries.map(({ key, value }) => `${key ? `${formatPreview(key)} => ` : ''}${formatPreview(value)}`)
    : properties.map((it) => `${list && /^\d+$/.test(it.name) ? '' : `${it.name}: `}${formatProperty(it)}`);
  const inside = [...parts, ...(overflow ? ['…'] : [])].join(', ');
  return list ? `[${inside}]` : `${description === 'Object' ? '' : `${description} `}{${inside}}`;
}

/** A logged value as it was at that moment. An error's stack is left to the stack trace. */
export function formatValue(object: Protocol.Runtime.RemoteObject): string {
  if (object.subtype === 'error') return (object.description ?? 'Error').replace(/\n\s+at [\s\S]*$/, '');
  if (object.preview) return formatPreview(object.preview);
  return object.description ?? object.unserializableValue ?? String(object.value);
}

/** Joins a console call's arguments as the console would, with %s and its kin filled in. */
export function formatArguments(args: Protocol.Runtime.RemoteObject[]): string {
  const [first, ...rest] = args;
  if (first?.type !== 'string') return args.map(formatValue).join(' ');
  const head = String(first.value).replace(/%([sdifoOc%])/g, (whole, kind) => {
    if (kind === '%') return args.length > 1 ? '%' : whole;
    const next = rest.shift();
    if (!next) return whole;
    return kind === 'c' ? '' : formatValue(next);
  });
  return [head, ...rest.map(formatValue)].join(' ');
}

/** The frames in an error's `stack` text, which say where it was made rather than where it was logged. */
export function parseStack(stack: string): Protocol.Runtime.CallFrame[] {
  return stack.split('\n').flatMap((line) => {
    // Evaluated code has no file, so the place of the eval stands for it.
    const [, place] = /eval at ([^()]+ \([^()]+\))/.exec(line) ?? /^\s+at (?:async )?(.+)$/.exec(line) ?? [];
    const [, rest, lineNumber, column] = /^(.*):(\d+):(\d+)\)?$/.exec(place ?? '') ?? [];
    if (!rest) return [];
    const open = place?.endsWith(')') ? rest.indexOf(' (') : -1;
    return {
      functionName: rest.slice(0, Math.max(open, 0)),
      url: open < 0 ? rest : rest.slice(open + 2),
      scriptId: '',
      lineNumber: Number(lineNumber) - 1,
      columnNumber: Number(column) - 1,
    };
  });
}
