<!-- @component A labelled input, select (given `options`) or text area (given `rows`), with its hint and error. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { useForm } from './form-state.svelte.ts';

  interface Props extends Omit<HTMLInputAttributes, 'value' | 'children'> {
    label: string;
    /** Inside a `Form`, an `InvalidValue` for this name shows here. */
    name: string;
    /** Always text, as typed. For numbers, set `inputmode`. */
    value?: string;
    hint?: string;
    error?: string;
    optional?: boolean;
    options?: readonly (string | { value: string; label: string })[];
    rows?: number;
    /** Sits beside the input, as an Apply button does. */
    after?: Snippet;
  }

  let { label, name, value = $bindable(), hint, error, optional, options, rows, after, ...rest }: Props = $props();
  const id = $props.id();
  const form = useForm();
  const message = $derived(error ?? form?.fieldErrors[name]);
  const attributes: Record<string, unknown> = $derived({
    ...rest,
    id,
    name,
    'data-field': '',
    'aria-invalid': message ? true : undefined,
    'aria-describedby': [message && `${id}-error`, hint && `${id}-hint`].filter(Boolean).join(' ') || undefined,
  });

  function forgetError() {
    if (form) form.fieldErrors[name] = undefined;
  }
</script>

<div class="field" oninput={forgetError}>
  <label for={id}>
    {label}
    {#if optional}<span class="muted">(optional)</span>{/if}
  </label>
  <div class="control">
    {#if options}
      <select {...attributes} bind:value>
        {#each options as option, index (index)}
          {#if typeof option === 'string'}
            <option value={option}>{option}</option>
          {:else}
            <option value={option.value}>{option.label}</option>
          {/if}
        {/each}
      </select>
    {:else if rows}
      <textarea {...attributes} {rows} bind:value></textarea>
    {:else}
      <input {...attributes} bind:value />
    {/if}
    {@render after?.()}
  </div>
  {#if message}<p id="{id}-error" class="error small" role="alert">{message}</p>{/if}
  {#if hint}<p id="{id}-hint" class="muted small">{hint}</p>{/if}
</div>

<style>
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-1);
    align-content: start;
  }

  label {
    font-size: var(--text-sm);
    font-weight: var(--weight-medium);
  }

  label span {
    font-weight: 400;
  }

  .control {
    display: flex;
    gap: var(--space-2);
  }

  .control > :global(.button) {
    flex: none;
  }

  input,
  select {
    min-width: 0;
  }

  .error {
    color: var(--bad);
    font-weight: 500;
  }
</style>
