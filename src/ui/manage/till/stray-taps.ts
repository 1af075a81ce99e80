/**
 * Makes a listener for the capture phase of clicks. The first half of a double tap may open or close a dialog, and its
 * second half would then press whatever has come under the finger: a way to pay, or a product. That half is dropped.
 */
export function strayTapGuard(): (event: MouseEvent) => void {
  let pressed: Element | null = null;
  return (event) => {
    const control = event.target instanceof Element ? event.target.closest('button, a') : null;
    if (event.detail > 1 && pressed && control !== pressed) {
      event.preventDefault();
      event.stopPropagation();
    } else {
      pressed = control;
    }
  };
}
