import { getContext, setContext } from 'svelte';
import { InvalidValue } from '../../domain/shared/errors.ts';
import type { FormDraft } from './drafts/form-draft.svelte.ts';
import { explain } from './explain.ts';

/** Runs a form's action, one at a time, and files each refusal under the field that caused it. */
export class FormState {
  busy = $state(false);
  fieldErrors = $state<Record<string, string | undefined>>({});
  /** A refusal that belongs to no field on the form. */
  problem = $state<string>();

  constructor(readonly draft?: FormDraft) {}

  /** `action` may throw one error, or an `AggregateError` of several. It answers `false` when it stopped short. */
  async submit(action: () => unknown, fieldNames: () => readonly string[]): Promise<void> {
    if (this.busy) return;
    this.busy = true;
    this.fieldErrors = {};
    this.problem = undefined;
    try {
      if ((await action()) !== false) this.draft?.forget();
    } catch (thrown) {
      for (const error of thrown instanceof AggregateError ? thrown.errors : [thrown]) this.#file(error, fieldNames());
    } finally {
      this.busy = false;
    }
  }

  #file(error: unknown, fieldNames: readonly string[]): void {
    const name = error instanceof InvalidValue ? fieldNamed(error.field, fieldNames) : undefined;
    if (name) this.fieldErrors[name] ??= explain(error);
    else this.problem ??= explain(error);
  }
}

/** An object knows its field as `city`, while a form may call it `address.city`, or the other way round. */
function fieldNamed(field: string, names: readonly string[]): string | undefined {
  if (names.includes(field)) return field;
  return names.find((name) => name.endsWith(`.${field}`) || field.endsWith(`.${name}`));
}

export const provideForm = (form: FormState): FormState => setContext(FormState, form);

/** The form around a field, if it has one. */
export const useForm = (): FormState | undefined => getContext(FormState);
