/**
 * A frame without `allow-forms` never fires `submit`. Pressing Enter in a field still clicks the form's first submit
 * button, so turning that click into the event restores both ways of submitting.
 */
export function submitOnClick(event: MouseEvent): void {
  const button = event.target instanceof Element ? event.target.closest('button') : null;
  if (!button?.form || button.type !== 'submit' || event.defaultPrevented) return;
  event.preventDefault();
  button.form.dispatchEvent(new SubmitEvent('submit', { bubbles: true, cancelable: true, submitter: button }));
}
