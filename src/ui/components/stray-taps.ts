const DOUBLE_TAP_MS = 400;
const FINGER_WIDTH_PX = 32;

/**
 * An attachment. The first half of a double tap may remove a row or close a dialog, and its second half would then
 * press whatever has come under the finger. Inside `area`, that half is dropped. A control may be tapped twice
 * in a row, unless it is inside an element marked `data-once`.
 */
export function ignoreStrayTaps(area: HTMLElement): () => void {
  let isTouch = false;
  let last: { click: MouseEvent; control: Element | null } | undefined;

  // A mouse counts its clicks in `detail`. Not every browser counts taps, so those are told by time and place.
  const repeats = (first: MouseEvent, second: MouseEvent): boolean =>
    second.detail > 1 ||
    (isTouch &&
      second.detail === 1 &&
      second.timeStamp - first.timeStamp < DOUBLE_TAP_MS &&
      Math.hypot(second.clientX - first.clientX, second.clientY - first.clientY) < FINGER_WIDTH_PX);

  function dropIfStray(click: MouseEvent): void {
    const control = click.target instanceof Element ? click.target.closest('button, a') : null;
    const mayRepeat = control === last?.control && !control?.closest('[data-once]');
    if (last?.control && !mayRepeat && repeats(last.click, click)) {
      click.preventDefault();
      click.stopPropagation();
    } else {
      last = { click, control };
    }
  }

  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  area.addEventListener('pointerdown', ({ pointerType }) => (isTouch = pointerType === 'touch'), options);
  area.addEventListener('click', dropIfStray, options);
  return () => listening.abort();
}
