import { nameOf } from '@tabwire/shared/runtime/names';
import { isControlRole, roleOf } from '@tabwire/shared/runtime/roles';
import { closest } from '@tabwire/shared/runtime/tree';

export interface Deed {
  verb: string;
  role: string;
  name: string;
  origin: string;
}

const STOP = Symbol.for('tabwire stop watching');

/** Reports what the user does through a binding. It never reads a value, nor the text of anything editable. */
export default function watchUser(binding: string): void {
  Reflect.get(globalThis, STOP)?.abort();
  const controller = new AbortController();
  Reflect.set(globalThis, STOP, controller);
  const listen = (type: string, verbOf: (event: Event) => string | false) => {
    const report = (event: Event) => {
      const [target] = event.composedPath();
      const verb = event.isTrusted && verbOf(event);
      if (!verb || !(target instanceof Element)) return;
      const control = closest(target, (el) => isControlRole(roleOf(el)));
      const role = control ? roleOf(control) : target.localName;
      const plain = target instanceof HTMLElement && !target.isContentEditable && target.childElementCount === 0;
      const name = control ? nameOf(control, role) : plain ? target.innerText : '';
      Reflect.get(
        globalThis,
        binding,
      )?.(JSON.stringify({ verb, role, name: name.slice(0, 200), origin } satisfies Deed));
    };
    addEventListener(type, report, { capture: true, passive: true, signal: controller.signal });
  };
  let typingIn: EventTarget | undefined;
  listen('click', () => {
    typingIn = undefined;
    return 'clicked';
  });
  listen(
    'keydown',
    (event) => event instanceof KeyboardEvent && /^(Enter|Escape)$/.test(event.key) && `pressed ${event.key} in`,
  );
  listen('input', (event) => {
    const [target] = event.composedPath();
    const again = target === typingIn;
    typingIn = target;
    if (target instanceof HTMLInputElement && /^(checkbox|radio)$/.test(target.type)) return false;
    return event instanceof InputEvent ? !again && 'typed in' : 'changed';
  });
}
