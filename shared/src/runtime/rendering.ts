// Waits for the frames and transitions that an action set off.
import { endLeftGuards } from './guard-life.ts';
import { activity, beginAction, isAmbient, observe, observedRoots } from './mutations.ts';

const MAX_ANIMATION_MS = 2000;
const MOVES =
  /^(transform|translate|scale|rotate|top|left|right|bottom|inset|margin|padding|(max|min)?(width|height)|grid|flex)/i;
const SHOWS = /^(opacity|visibility|display|clip|contentVisibility)/;

let running = new Set<Animation>();
let beganAt = 0;

/** The next frame. A tab that draws none, such as a frame scrolled out of view, is not waited on for long. */
export function nextFrame(): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, 100);
    requestAnimationFrame(() => {
      clearTimeout(timer);
      setTimeout(resolve);
    });
  });
}

/** The element that a finite, running animation moves, or with `shows` also fades. */
export function animated(animation: Animation, shows: boolean): Element | undefined {
  const { effect } = animation;
  if (!(effect instanceof KeyframeEffect) || effect.pseudoElement || animation.playState !== 'running')
    return undefined;
  if (animation.timeline !== document.timeline || effect.getComputedTiming().endTime === Infinity) return undefined;
  const properties = effect.getKeyframes().flatMap((frame) => Object.keys(frame));
  return properties.some((name) => MOVES.test(name) || (shows && SHOWS.test(name)))
    ? (effect.target ?? undefined)
    : undefined;
}

/** A document leaves out the animations in its shadow roots. */
function allAnimations(): Animation[] {
  return observedRoots().flatMap((root) => root.getAnimations());
}

export function watchAction(): void {
  endLeftGuards();
  observe(document);
  beginAction();
  running = new Set(allAnimations());
  beganAt = performance.now();
}

function startedAnimations(): Animation[] {
  return allAnimations().filter((animation) => {
    const el = !running.has(animation) && animated(animation, true);
    const left = Number(animation.effect?.getComputedTiming().endTime) - Number(animation.currentTime);
    // A ripple has no content to wait for.
    return (
      el &&
      left < MAX_ANIMATION_MS &&
      (el.textContent?.trim() || el.querySelector('input,img,button,slot')) &&
      !isAmbient(el)
    );
  });
}

/** Resolves when the action's rendering is over, to whether there was any: the page may have reacted to it. */
export async function rendered(capMs: number): Promise<boolean> {
  const until = performance.now() + capMs;
  let waited = activity.structural;
  activity.structural = false;
  if (waited) await nextFrame();
  const animations = startedAnimations();
  if (animations.length) {
    for (const animation of animations) running.add(animation);
    const capped = new Promise((resolve) => setTimeout(resolve, Math.min(capMs, MAX_ANIMATION_MS)));
    await Promise.race([Promise.allSettled(animations.map((animation) => animation.finished)), capped]);
    await nextFrame();
    waited = true;
  }
  // A smooth scroll sends an event with every frame until it ends.
  for (let seen = beganAt; activity.scrolledAt > seen && performance.now() < until; waited = true) {
    seen = activity.scrolledAt;
    await nextFrame();
    await nextFrame();
    beganAt = performance.now();
  }
  return waited;
}

export function endAction(): void {
  activity.acting = false;
}
