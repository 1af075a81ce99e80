const DOUBLE_TAP_MS = 400;
const FINGER_WIDTH_PX = 32;

/**
 * An attachment. The first half of a double tap may remove a row or close a dialog, and its second half would then
 * press whatever has come under the finger. Inside `area`, that half is dropped.
 */
export function ignoreStrayTaps(area: HTMLElement): void {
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
    if (last?.control && control !== last.control && repeats(last.click, click)) {
      click.preventDefault();
      click.stopPropagation();
    } else {
      last = { click, control };
    }
  }

  area.addEventListener('pointerdown', ({ pointerType }) => (isTouch = pointerType === 'touch'), { capture: true });
  area.addEventListener('click', dropIfStray, { capture: true });
}
