// Reads the JSON that Chrome DevTools Recorder exports.
import { TabwireError } from '@tabwire/shared/errors';
import type { Evidence } from '@tabwire/shared/evidence';
import { z } from 'zod';
import { isCredentialName, maskUrl } from '../../policy/masking.ts';
import type { Flow } from '../files/flow.ts';
import { compose } from '../recording/compose.ts';
import { type Entry, Trace } from '../recording/trace.ts';
import { chooseTarget } from './recorder-selectors.ts';

const number = z.number().optional();
const flag = z.boolean().optional();
const text = z.string().optional();
const stepSchema = z.object({
  type: z.string(),
  target: text,
  timeout: number,
  selectors: z.array(z.union([z.string(), z.array(z.string())])).optional(),
  assertedEvents: z.array(z.object({ url: text })).optional(),
  url: text,
  value: text,
  key: text,
  name: text,
  button: text,
  expression: text,
  operator: z.enum(['>=', '==', '<=']).optional(),
  count: number,
  visible: flag,
  properties: z.record(z.string(), z.unknown()).optional(),
  attributes: z.record(z.string(), z.string()).optional(),
  x: number,
  y: number,
  width: number,
  height: number,
  deviceScaleFactor: number,
  hasTouch: flag,
  download: number,
  latency: number,
});
type RecordedStep = z.output<typeof stepSchema>;
type Made = [op: string, args: Entry['args'], evidence?: Evidence];

const BUTTONS: Record<string, string> = { primary: 'left', auxiliary: 'middle', secondary: 'right' };
const MODIFIERS = new Set(['Shift', 'Control', 'Alt', 'Meta']);

/** A step that a flow has no way to say. */
class Uncarried extends Error {}

function need<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Uncarried(`it has no ${what}`);
  return value;
}

function elementOf({ selectors, type }: RecordedStep) {
  const { evidence, ...place } = need(
    chooseTarget(selectors ?? [], type === 'change'),
    'selector that names an element',
  );
  return { place, evidence };
}

function networkOf({ download = -1, latency = 0 }: RecordedStep): string {
  if (download < 0) return 'online';
  if (download === 0) return 'offline';
  return latency >= 1000 ? '3g' : latency >= 300 ? 'slow-4g' : 'fast-4g';
}

function waitForElement(step: RecordedStep): Made {
  const { operator = '>=', count = 1, visible = true, properties = {}, attributes = {} } = step;
  const css = step.selectors
    ?.map((chain) => [chain].flat())
    .find(([first, second]) => !second && !/^\w+\//.test(`${first}`));
  const isPlain = !Object.keys({ ...properties, ...attributes }).length;
  const { place } = elementOf(step);
  if (isPlain && operator === '>=' && count === 1) return ['wait', { ...place, gone: !visible || undefined }];
  if (isPlain && operator === '==' && visible) return ['expect', { ...place, count }];
  const json = JSON.stringify;
  const tests = [
    ...Object.entries(attributes).map(([name, value]) => `el.getAttribute(${json(name)}) === ${json(value)}`),
    ...Object.entries(properties).map(([name, value]) => {
      if (typeof value === 'object' && value) throw new Uncarried(`its property ${name} is nested`);
      return `el[${json(name)}] === ${json(value)}`;
    }),
  ];
  const all = `[...document.querySelectorAll(${json(need(css?.[0], 'CSS selector to count or test elements by'))})]`;
  const code = [`${all}.length ${operator} ${count}`, ...tests.map((test) => `${all}.every((el) => ${test})`)].join(
    ' && ',
  );
  return ['wait', { code: visible ? code : `!(${code})` }];
}

class Conversion {
  readonly entries: Entry[] = [];
  readonly secrets = new Trace();
  readonly #held = new Set<string>();
  readonly #tabs = ['main'];

  add(step: RecordedStep, next?: RecordedStep): void {
    const { target = 'main', timeout } = step;
    if (target !== 'main' && !URL.canParse(target)) throw new Uncarried('its target is neither "main" nor an address');
    if (!this.#tabs.includes(target)) this.#tabs.push(target);
    const made = this.#convert(step, next);
    if (!made) return;
    const [op, args, evidence] = made;
    const timeoutMs = /^(emulate|tabs)$/.test(op) ? undefined : timeout;
    const tabs = this.#tabs.map((_, index) => index + 1);
    const where = { tab: this.#tabs.indexOf(target) + 1, tabs, url: '' };
    this.entries.push({ op, args: { ...args, timeoutMs }, evidence: [evidence], ...where });
    const arrival = step.assertedEvents?.[0]?.url;
    if (op === 'navigate' || !arrival || !URL.canParse(arrival)) return;
    // A query often holds what differs from one visit to the next.
    this.entries.push({ op: 'expect', args: { url: arrival.replace(/[?#].*/s, '') }, evidence: [], ...where });
  }

  #convert(step: RecordedStep, next?: RecordedStep): Made | undefined {
    switch (step.type) {
      case 'navigate':
        // A recording that starts in a new tab begins with that tab's own page.
        return step.url?.startsWith('chrome://new') ? undefined : ['navigate', { url: maskUrl(need(step.url, 'url')) }];
      case 'setViewport': {
        const { deviceScaleFactor: ratio = 1, hasTouch } = step;
        const size = { width: need(step.width, 'width'), height: need(step.height, 'height') };
        return [
          'emulate',
          { ...size, pixelRatio: ratio === 1 || !ratio ? undefined : ratio, touch: hasTouch || undefined },
        ];
      }
      case 'emulateNetworkConditions':
        return ['emulate', { network: networkOf(step) }];
      case 'click':
      case 'doubleClick':
      case 'hover':
        return this.#point(step, next);
      case 'change': {
        const { place, evidence } = elementOf(step);
        const value = need(step.value, 'value');
        const names = step.selectors?.flat().map((selector) => selector.split(' > ').at(-1) ?? '') ?? [];
        const isSecret = names.some((name) => !name.startsWith('text/') && isCredentialName(name));
        return [
          'fill',
          { ...place, value: isSecret ? this.secrets.secretFor(value, evidence?.name) : value },
          evidence,
        ];
      }
      case 'keyDown':
      case 'keyUp':
        return this.#key(step.type === 'keyDown', need(step.key, 'key'));
      case 'scroll': {
        const to = `{ left: ${step.x ?? 0}, top: ${step.y ?? 0}, behavior: 'instant' }`;
        const place = step.selectors && elementOf(step).place;
        return ['evaluate', { code: `${place ? 'element' : 'window'}.scrollTo(${to})`, ...place }];
      }
      case 'waitForElement':
        return waitForElement(step);
      case 'waitForExpression':
        return ['wait', { code: need(step.expression, 'expression') }];
      case 'close':
        return ['tabs', { action: 'close' }];
      case 'customStep':
        throw new Uncarried(`${JSON.stringify(step.name ?? '')} has a meaning only to the tool that added it`);
      default:
        throw new Uncarried('Recorder has no step of that type');
    }
  }

  #point(step: RecordedStep, next?: RecordedStep): Made | undefined {
    const isSame = JSON.stringify(next?.selectors) === JSON.stringify(step.selectors);
    // fill gives the focus itself, and a click would open a select's list.
    if (step.type === 'click' && next?.type === 'change' && isSame) return undefined;
    const { place, evidence } = elementOf(step);
    if (step.type === 'hover') return ['hover', place, evidence];
    const button = BUTTONS[step.button ?? 'primary'];
    if (!button) throw new Uncarried(`the ${step.button} mouse button cannot be pressed`);
    const count = step.type === 'doubleClick' ? 2 : undefined;
    const modifiers = this.#held.size ? [...this.#held] : undefined;
    return ['click', { ...place, count, button: button === 'left' ? undefined : button, modifiers }, evidence];
  }

  /** A key goes down and up in one step, with the modifiers that are held. */
  #key(isDown: boolean, key: string): Made | undefined {
    if (MODIFIERS.has(key)) this.#held[isDown ? 'add' : 'delete'](key);
    else if (isDown) return ['press', { key: [...this.#held, key === ' ' ? 'Space' : key].join('+') }];
    return undefined;
  }
}

/** Takes a recording, its list of steps, or one step. Every step that cannot be carried over is named. */
export function fromRecorder(data: unknown, file: string): Flow {
  const whole = z.object({ title: text, steps: z.array(z.unknown()) }).safeParse(data).data;
  const parsed = (whole?.steps ?? [data].flat()).map((step) => stepSchema.safeParse(step));
  const conversion = new Conversion();
  const faults = parsed.flatMap(({ data: step, error }, index) => {
    const [issue] = error?.issues ?? [];
    try {
      if (!step) throw new Uncarried(`${issue?.path.join('.')}: ${issue?.message}`);
      conversion.add(step, parsed[index + 1]?.data);
      return [];
    } catch (fault) {
      if (!(fault instanceof Uncarried)) throw fault;
      return `Step ${index + 1}${step ? ` (${step.type})` : ''} cannot be carried over: ${fault.message}.`;
    }
  });
  if (faults.length || !conversion.entries.length) {
    const message = faults.length ? `${file}:\n${faults.slice(0, 10).join('\n')}` : `${file} holds no steps.`;
    throw new TabwireError(
      'FLOW_INVALID',
      message,
      'Nothing was imported. Remove or correct such steps, and import it again.',
    );
  }
  return { ...compose(conversion.entries, {}, conversion.secrets.passwords), name: whole?.title };
}
