import { InvalidValue, ShopError } from '../../domain/shared/errors.ts';
import { html, type Content } from '../html.ts';

export const byId = <Found extends HTMLElement = HTMLElement>(id: string): Found =>
  document.getElementById(id) as Found;

/** Replaces what is inside an element. A control that had the focus, and is drawn again with the same id, keeps it. */
export function draw(place: Element, content: Content): void {
  const focused = place.contains(document.activeElement) ? document.activeElement?.id : undefined;
  place.innerHTML = html`${content}`.toString();
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

export function explain(error: unknown): string {
  if (error instanceof ShopError) return error.message;
  console.error(error);
  return 'Something went wrong. Load the page again, and try once more.';
}

export function clearProblems(form: HTMLFormElement): void {
  for (const message of form.querySelectorAll('.problem')) message.remove();
  for (const input of form.querySelectorAll('[aria-invalid]')) {
    for (const name of ['aria-invalid', 'aria-describedby']) input.removeAttribute(name);
  }
  draw(byId('outcome'), '');
}

/** Shows a refusal beside its field, which takes the focus, or else by the form's button. */
export function showProblem(form: HTMLFormElement, error: unknown): void {
  const input = error instanceof InvalidValue ? form.elements.namedItem(error.field) : null;
  if (!(input instanceof HTMLElement)) return draw(byId('outcome'), html`<p class="notice bad">${explain(error)}</p>`);
  const message = html`<p class="problem" id="problem" role="alert">${explain(error)}</p>`;
  input.closest('label')?.insertAdjacentHTML('afterend', message.toString());
  input.setAttribute('aria-invalid', 'true');
  input.setAttribute('aria-describedby', 'problem');
  input.closest('details')?.setAttribute('open', '');
  input.focus();
}

/** Copies an element's text. Where a page may not write to the clipboard, as on plain http, it selects the text. */
export async function copyFrom(source: HTMLElement, status: HTMLElement): Promise<void> {
  const isField = source instanceof HTMLInputElement;
  try {
    await navigator.clipboard.writeText(isField ? source.value : source.textContent);
    status.textContent = 'Copied.';
  } catch {
    if (isField) source.select();
    else getSelection()?.selectAllChildren(source);
    status.textContent = 'The text is selected. Copy it with your device’s own command.';
  }
}
