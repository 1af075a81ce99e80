import { tick } from 'svelte';
import { type Control, controlsOf } from './controls.ts';
import type { Drafts } from './drafts.ts';

/**
 * Keeps what a person changes on one form until it is submitted, and types it in again when the form next appears.
 * Controls that were not touched are left out, so they go on showing what is stored now.
 */
export class FormDraft {
  readonly #drafts: Drafts;
  #form: HTMLFormElement | undefined;
  #name: string;
  #touched = new WeakSet<Element>();
  /** The kept answers that have not been put back yet. Their controls may appear later. */
  #waiting: Record<string, string> = {};
  /** A checkbox or radio button that a script clicks fires trusted events, just as it does for a person. */
  #isWriting = false;
  /** What the restored controls held before, in the order in which they were restored. */
  #replaced = $state.raw<{ control: Control; value: string }[]>([]);

  /** `place` says where the form is and what it is about. */
  constructor(drafts: Drafts, place: string) {
    this.#drafts = drafts;
    this.#name = place;
  }

  get isRestored(): boolean {
    return this.#replaced.length > 0;
  }

  /** Restores the form, and follows it until the returned function is called. */
  watch(form: HTMLFormElement): () => void {
    this.#form = form;
    // A page's forms are told apart by their dialog's title and their first field.
    const title = form.closest('dialog')?.querySelector('h2')?.textContent;
    this.#name = [this.#name, title, form.ariaLabel ?? form.querySelector('[name]')?.getAttribute('name')].join('|');
    this.#waiting = { ...this.#drafts.get(this.#name) };

    for (const type of ['input', 'change', 'click']) form.addEventListener(type, (event) => this.#notice(event));
    const observer = new MutationObserver(() => void this.#restore());
    observer.observe(form, { childList: true, subtree: true });
    void this.#restore();
    return () => observer.disconnect();
  }

  /** What is on the form no longer needs keeping. */
  forget(): void {
    this.#touched = new WeakSet();
    this.#waiting = {};
    this.#replaced = [];
    this.#drafts.set(this.#name);
  }

  /** Takes the restored answers off the form again. */
  async clear(): Promise<void> {
    for (const { control, value } of this.#replaced.toReversed()) {
      control.write(value);
      await tick();
    }
    this.forget();
  }

  get #controls(): Control[] {
    return this.#form ? controlsOf(this.#form) : [];
  }

  #notice({ type, target, isTrusted }: Event): void {
    if (!(target instanceof Element) || (type === 'click' && !target.closest('button'))) return;
    // Once the person carries on, nothing more is put back under their hands.
    if (isTrusted && !this.#isWriting) this.#waiting = {};
    // Some answers make sense only together: half of one address must never be restored over another.
    const together = target.closest('[data-draft=whole]')?.querySelectorAll('*') ?? [];
    for (const element of [target, ...together]) this.#touched.add(element);
    this.#save();
    // The page's own handlers may change the controls after this one has run.
    setTimeout(() => this.#save());
  }

  #save(): void {
    const touched = this.#controls.filter(({ elements }) => elements.some((element) => this.#touched.has(element)));
    if (touched.length === 0) return;
    const answers = Object.fromEntries(touched.map((control) => [control.key, control.read()]));
    this.#drafts.set(this.#name, { ...this.#drafts.get(this.#name), ...answers, ...this.#waiting });
  }

  /** One control at a time, because an answer may change which controls follow it. */
  async #restore(): Promise<void> {
    while (Object.keys(this.#waiting).length > 0) {
      await tick();
      const control = this.#controls.find(({ key }) => Object.hasOwn(this.#waiting, key));
      if (!control) return;
      const [value, kept = value] = [control.read(), this.#waiting[control.key]];
      delete this.#waiting[control.key];
      if (kept === value) continue;
      this.#isWriting = true;
      control.write(kept);
      this.#isWriting = false;
      this.#replaced = [...this.#replaced, { control, value }];
    }
  }
}
