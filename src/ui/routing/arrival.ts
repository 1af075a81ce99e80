import { tick } from 'svelte';

const TIMEOUT_MS = 4000;
const USER_INPUT = ['wheel', 'pointerdown', 'keydown'];

/**
 * Does what a browser does on loading a page: scrolls to the right place and starts a screen reader at the heading.
 * A page's code and data arrive over several frames, so this keeps at it for a while, unless the person takes over.
 */
export async function arrive(scrollTop: number, attempt: AbortController): Promise<void> {
  const { signal } = attempt;
  const giveUpAt = performance.now() + TIMEOUT_MS;
  await tick();
  for (const type of USER_INPUT) addEventListener(type, () => attempt.abort(), { signal, passive: true });
  let [isScrolled, isFocused] = [false, false];
  while (!signal.aborted && performance.now() < giveUpAt) {
    isScrolled ||= scrollBack(scrollTop);
    // The heading found first may be the last page's, and focus falls to the body when that one goes.
    if (!isFocused || document.activeElement === document.body) {
      isFocused = isTyping() || focusHeading({ preventScroll: true });
    }
    await new Promise(requestAnimationFrame);
  }
  attempt.abort();
}

function scrollBack(top: number): boolean {
  scrollTo(0, top);
  return Math.abs(scrollY - top) < 1;
}

/** Typing in a search box changes the page, and must not lose the caret. */
function isTyping(): boolean {
  return document.activeElement?.matches('input, textarea, select') ?? false;
}

/** Says whether the page has a heading yet. */
export function focusHeading(options?: FocusOptions): boolean {
  const heading = document.querySelector<HTMLElement>('main h1');
  if (!heading) return false;
  heading.tabIndex = -1;
  heading.focus(options);
  return true;
}
