// A flow's steps as Playwright's statements.
import { isRecord, type Step } from '../files/flow.ts';
import { variablesIn } from '../files/variables.ts';
import { locatorCode, patternCode, textCode } from './playwright-code.ts';

type Arguments = Step['args'];

/** The expressions that a step's statements are made from. */
export interface Setting {
  page: string;
  /** The variable of the current page, and that of the list of tabs. */
  current: string;
  tabs: string;
  address(url: unknown): string;
  /** The address without the flow's origin. */
  path(url: unknown): string;
}

/** A step that Playwright cannot do. */
export class Untranslatable extends Error {}

const STATES: Record<string, string> = {
  visible: 'toBeVisible()',
  hidden: 'toBeHidden()',
  enabled: 'toBeEnabled()',
  disabled: 'toBeDisabled()',
  checked: 'toBeChecked()',
  unchecked: 'not.toBeChecked()',
  focused: 'toBeFocused()',
  expanded: 'toHaveAttribute("aria-expanded", "true")',
  collapsed: 'toHaveAttribute("aria-expanded", "false")',
  selected: 'toHaveAttribute("aria-selected", "true")',
};
const SCROLLS: Record<string, number[]> = {
  down: [0, 1],
  up: [0, -1],
  left: [-1, 0],
  right: [1, 0],
  top: [0, -1e4],
  bottom: [0, 1e4],
};

function literal(value: unknown): string {
  if (variablesIn(value).length) throw new Untranslatable('it has a variable in place of a number, flag or choice');
  return JSON.stringify(value);
}

function options(given: Arguments): string {
  const set = Object.entries(given).filter(([, value]) => value !== undefined);
  return set.length ? `{ ${set.map(([key, value]) => `${key}: ${literal(value)}`).join(', ')} }` : '';
}

function refuse(args: Arguments, ...keys: string[]): void {
  const key = keys.find((each) => args[each] !== undefined);
  if (key) throw new Untranslatable(`Playwright has nothing for its ${key}`);
}

const keyName = (key: string) =>
  key
    .replace(/\bMod\b/i, 'ControlOrMeta')
    .replace(/\bCtrl\b/i, 'Control')
    .replace(/\bCmd\b/i, 'Meta');

function checks({ page, path }: Setting, args: Arguments): string[] {
  refuse(args, 'request');
  const { target, within, text, value, state, count, url, title, gone, code, until, durationMs } = args;
  if (until === 'download') throw new Untranslatable('Playwright cannot wait for a download afterwards');
  const scope = target ?? within;
  const findMs = gone || count === 0 || state === 'hidden' ? 0 : JSON.parse(literal(args.timeoutMs ?? null));
  const element = scope === undefined ? '' : locatorCode(page, scope, target && within, findMs ?? undefined);
  const expect = `await expect${args.timeoutMs ? `.configure(${options({ timeout: args.timeoutMs })})` : ''}`;
  const that = (subject: string) => `${expect}(${subject})`;
  const not = gone ? '.not' : '';
  const isBare = target !== undefined && (text ?? value ?? state ?? count) === undefined;
  const shown = `${element}.filter({ visible: true })`;
  const isRegex = /^\/.*[\\^$|()[\]+].*\/i?$/.test(String(url));
  return [
    durationMs && `await ${page}.waitForTimeout(${literal(durationMs)});`,
    text !== undefined &&
      (scope === undefined
        ? `${expect}.poll(() => textOf(${page}))${not}.toMatch(${patternCode(text)});`
        : `${that(`${shown}.filter({ hasText: ${patternCode(text)} }).first()`)}${not}.toBeVisible();`),
    isBare && `${that(`${shown}.first()`)}${not}.toBeVisible();`,
    value !== undefined && `${that(element)}.toHaveValue(${textCode(value)});`,
    state && `${that(element)}.${STATES[JSON.parse(literal(state))]};`,
    count !== undefined && `${that(shown)}.toHaveCount(${literal(count)});`,
    url &&
      `${that(page)}${scope || text ? '' : not}.toHaveURL(${isRegex ? patternCode(url) : `address(${path(url)})`});`,
    title && `${that(page)}${scope || text ? '' : not}.toHaveTitle(${patternCode(title)});`,
    until && `await ${page}.waitForLoadState("${until === 'load' ? 'load' : 'networkidle'}");`,
    code && `await ${page}.waitForFunction(${textCode(code)});`,
  ].filter((line) => typeof line === 'string');
}

function fills({ page }: Setting, args: Arguments): string[] {
  const fields = Array.isArray(args.fields) ? args.fields.filter(isRecord) : [args];
  const locators = fields.map(({ target, within = args.within }) => locatorCode(page, target, within));
  const submit = `await ${locators.at(-1)}.evaluate((el) => el.form && (el.form.requestSubmit(el.form.querySelector("button:not([type]), [type=submit]")), true))`;
  return [
    ...fields.map(({ value }, index) => `await fill(${locators[index]}, ${textCode(value)});`),
    ...(args.submit ? [`if (!(${submit})) await ${page}.keyboard.press("Enter");`] : []),
  ];
}

function tabs({ current, tabs: all, page, address }: Setting, { action, url, tab }: Arguments): string[] {
  const does = action ?? (url ? 'open' : tab ? 'select' : 'list');
  if (does === 'select') return [`${current} = ${page};`];
  if (does === 'open')
    return [
      `${current} = await ${current}.context().newPage();`,
      ...(url ? [`await ${current}.goto(${address(url)});`] : []),
    ];
  if (does === 'list') return [];
  return [
    `await ${page}.close();`,
    `if (${current}.isClosed()) ${current} = ${all}.findLast((each) => !each.isClosed());`,
  ];
}

function emulation(page: string, args: Arguments): string[] {
  const { width, height, colorScheme, media, reducedMotion, tab: _tab, ...rest } = args;
  refuse(rest, ...Object.keys(rest));
  const settings = options({ colorScheme, media, reducedMotion: reducedMotion ? 'reduce' : undefined });
  return [
    ...((width ?? height)
      ? [`await ${page}.setViewportSize({ ...${page}.viewportSize(), ...${options({ width, height })} });`]
      : []),
    ...(settings ? [`await ${page}.emulateMedia(${settings});`] : []),
  ];
}

function mock({ page, path }: Setting, args: Arguments): string[] {
  const { url, status, body, headers, block, times, action = 'add', ...rest } = args;
  refuse({ ...rest, action: action === 'add' ? undefined : action }, 'action', ...Object.keys(rest));
  const answer = block
    ? 'route.abort()'
    : `route.fulfill({ ...${options({ status, headers }) || '{}'}, body: ${textCode(body ?? '')} })`;
  return [`await ${page}.context().route(address(${path(url)}), (route) => ${answer}, ${options({ times }) || '{}'});`];
}

/** The statements of a step. If it has a value, the last of them is `await` and that value. */
export function statementsOf(setting: Setting, { op, args }: Step): string[] {
  const { page } = setting;
  const element = args.target === undefined ? undefined : locatorCode(page, args.target, args.within);
  const modifiers = Array.isArray(args.modifiers) ? args.modifiers.map(keyName) : undefined;
  const point = () => `${literal(args.x)}, ${literal(args.y)}`;
  refuse(args, 'fraction', 'frame', 'files', 'saveTo');
  switch (op) {
    case 'navigate':
      if (args.url !== undefined) return [`await ${page}.goto(${setting.address(args.url)});`];
      return [`await ${page}.${args.reload ? 'reload' : args.back ? 'goBack' : 'goForward'}();`];
    case 'click': {
      const how = options({ button: args.button, clickCount: args.count, modifiers });
      return [element ? `await ${element}.click(${how});` : `await ${page}.mouse.click(${point()}, ${how || '{}'});`];
    }
    case 'hover':
      return [element ? `await ${element}.hover();` : `await ${page}.mouse.move(${point()});`];
    case 'fill':
      return fills(setting, args);
    case 'press':
      return [
        ...(element ? [`await ${element}.focus();`] : []),
        ...(args.text === undefined ? [] : [`await ${page}.keyboard.type(${textCode(args.text)});`]),
        ...(String(args.key ?? '').match(/\S+/g) ?? []).map(
          (key) => `await ${page}.keyboard.press(${textCode(keyName(key))});`,
        ),
      ];
    case 'scroll': {
      if (element && !args.direction) return [`await ${element}.scrollIntoViewIfNeeded();`];
      const amount = Number(literal(args.amount ?? 600));
      const [x, y] = (SCROLLS[JSON.parse(literal(args.direction ?? 'down'))] ?? []).map((sign) => sign * amount);
      return [`await ${element ?? `${page}.locator("html")`}.evaluate((el) => el.scrollBy(${x}, ${y}));`];
    }
    case 'drag':
      refuse(args, 'x', 'toX', 'dx', 'dy', 'modifiers');
      return [`await ${element}.dragTo(${locatorCode(page, args.to, args.toWithin)});`];
    case 'upload':
      if (!element) throw new Untranslatable('it needs the file input as its target');
      return [
        `await ${element}.setInputFiles([${[args.paths]
          .flat()
          .map((path) => textCode(path))
          .join(', ')}]);`,
      ];
    case 'wait':
    case 'expect':
      return checks(setting, args);
    case 'evaluate': {
      const run =
        '(element, code) => { const result = eval(code); return typeof result === "function" ? result(element) : result; }';
      return [`await ${element ?? `${page}.locator("html")`}.evaluate(${run}, ${textCode(args.code)});`];
    }
    case 'read':
      return [`await ${element ?? `${page}.locator("body")`}.innerText();`];
    case 'screenshot':
      return [`await ${element ?? page}.screenshot(${options({ path: args.path, fullPage: args.fullPage })});`];
    case 'compare': {
      const masks = [args.masks ?? []].flat().map((mask) => locatorCode(page, mask));
      const how = options({ fullPage: args.fullPage, maxDiffPixelRatio: args.threshold, threshold: args.tolerance });
      return [
        `await expect(${element ?? page}).toHaveScreenshot(${textCode(`${args.name}.png`)}, { mask: [${masks.join(', ')}], ...${how || '{}'} });`,
      ];
    }
    case 'tabs':
      return tabs(setting, args);
    case 'emulate':
      return emulation(page, args);
    case 'mock':
      return mock(setting, args);
    default:
      throw new Untranslatable(`Playwright has nothing for ${op}`);
  }
}
