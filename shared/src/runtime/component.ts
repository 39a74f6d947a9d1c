// Frameworks keep their records on the main world's node wrappers, so this finds nothing from an isolated world.

export interface Component {
  framework: 'react' | 'vue' | 'svelte';
  name?: string;
  /** The components around it, nearest first. */
  owners: string[];
  file?: string;
  /** From 1. Absent where the build does not record the place in the source. */
  line?: number;
  column?: number;
  /** The place in the served script, from 1, where a source map is needed to get further. */
  generated?: { url: string; line: number; column: number };
}

interface ReactType {
  displayName?: string;
  name?: string;
  render?: ReactType;
  type?: ReactType;
}

interface Fiber {
  type?: ReactType | string | null;
  /** Server components stand in the owner chain as plain records. */
  name?: string;
  owner?: Fiber | null;
  _debugOwner?: Fiber | null;
  _debugSource?: { fileName: string; lineNumber: number; columnNumber?: number } | null;
  _debugStack?: { stack?: string } | null;
}

interface VueOptions {
  name?: string;
  __name?: string;
  __file?: string;
}

interface VueInstance {
  type?: VueOptions;
  parent?: VueInstance | null;
  $options?: VueOptions;
  $parent?: VueInstance | null;
}

interface SvelteBlock {
  file?: string;
  parent?: SvelteBlock | null;
}

interface Marked extends Element {
  __vueParentComponent?: VueInstance;
  __vue__?: VueInstance;
  __svelte_meta?: { loc?: { file: string; line: number; column: number }; parent?: SvelteBlock | null };
}

const MAX_DEPTH = 40;
const MAX_OWNERS = 4;
const STACK_FRAME = /((?:https?|file|webpack-internal):\/\/.+?):(\d+):(\d+)\)?$/;

function chain<T>(first: T | null | undefined, next: (item: T) => T | null | undefined): T[] {
  const items: T[] = [];
  for (let item = first; item && items.length < MAX_DEPTH; item = next(item)) items.push(item);
  return items;
}

function named(names: (string | undefined)[]): Pick<Component, 'name' | 'owners'> {
  const [name, ...owners] = new Set(names.filter((item) => typeof item === 'string' && item !== '') as string[]);
  return { name, owners: owners.slice(0, MAX_OWNERS) };
}

function nameOfFile(file: string | undefined): string | undefined {
  return file?.match(/([^/\\]+)\.\w+$/)?.[1];
}

function nameOfType(type: Fiber['type']): string | undefined {
  if (!type || typeof type === 'string') return undefined;
  return type.displayName || type.name || nameOfType(type.render ?? type.type);
}

function placeOfFiber({ _debugSource: source, _debugStack: error }: Fiber): Partial<Component> | undefined {
  if (source) return { file: source.fileName, line: source.lineNumber, column: source.columnNumber };
  // React 19 keeps only a stack: its message, React's own element factory, then the code that wrote the element.
  const [, url, line, column] = STACK_FRAME.exec(error?.stack?.split('\n')[2] ?? '') ?? [];
  if (!url) return undefined;
  const file = url.replace(/^[\w-]+:\/\/[^/]*\/(\([\w-]+\)\/)?(\.\/)?/, '').replace(/[?#].*/, '');
  return { file, generated: { url, line: Number(line), column: Number(column) } };
}

function fromReact(element: Element): Component | undefined {
  const key = Object.keys(element).find((name) => /^__react(Fiber|InternalInstance)\$/.test(name));
  const fiber: Fiber | undefined = key && Reflect.get(element, key);
  // A production build has no owners, and its minified names would only mislead.
  if (!fiber || !('_debugOwner' in fiber)) return undefined;
  const fibers = chain(fiber, (item) => item._debugOwner ?? item.owner);
  const places = fibers.map(placeOfFiber).filter((place) => place !== undefined);
  return {
    framework: 'react',
    ...named(fibers.slice(1).map((owner) => nameOfType(owner.type) ?? owner.name)),
    ...(places.find((place) => !place.file?.includes('node_modules')) ?? places[0]),
  };
}

function fromVue(element: Marked): Component | undefined {
  const instances = chain(element.__vueParentComponent ?? element.__vue__, (item) => item.parent ?? item.$parent);
  if (instances.length === 0) return undefined;
  const options = instances.map((instance) => instance.$options ?? instance.type ?? {});
  return {
    framework: 'vue',
    ...named(options.map((item) => item.name ?? item.__name ?? nameOfFile(item.__file))),
    file: options.find((item) => item.__file)?.__file,
  };
}

function fromSvelte({ __svelte_meta: meta }: Marked): Component | undefined {
  if (!meta?.loc) return undefined;
  const { file, line, column } = meta.loc;
  const files = [file, ...chain(meta.parent, (block) => block.parent).map((block) => block.file)];
  // Svelte counts columns from 0, and before version 5 (which added `__svelte.v` "5") lines too.
  const versions: Iterable<string> = Reflect.get(window, '__svelte')?.v ?? [];
  const linesFromZero = ![...versions].some((version) => Number.parseInt(version, 10) >= 5);
  return {
    framework: 'svelte',
    ...named(files.map(nameOfFile)),
    file,
    line: line + Number(linesFromZero),
    column: column + 1,
  };
}

function parentOf(element: Element): Element | null {
  return element.parentElement ?? (element.parentNode instanceof ShadowRoot ? element.parentNode.host : null);
}

/** The component that rendered an element, on a development build of React, Vue or Svelte. */
export default function componentOf(element: Element): Component | undefined {
  for (const candidate of chain(element, parentOf)) {
    const component = fromReact(candidate) ?? fromSvelte(candidate) ?? fromVue(candidate);
    if (component?.name || component?.file) return component;
  }
  return undefined;
}
