<!-- @component A button that opens the device's file picker or camera. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends HTMLInputAttributes {
    onchoose: (files: File[]) => unknown;
    /** Opens no picker. Unlike `disabled`, it lets the button keep the keyboard's focus. */
    isBusy?: boolean;
    children: Snippet;
  }

  const { onchoose, isBusy = false, children, ...attributes }: Props = $props();

  function choose({ currentTarget: input }: { currentTarget: HTMLInputElement }) {
    const files = [...(input.files ?? [])];
    // Otherwise choosing the same file again would fire no event.
    input.value = '';
    if (files.length > 0) onchoose(files);
  }
</script>

<label class="chip">
  <input
    type="file"
    aria-disabled={isBusy || undefined}
    onclick={(event) => isBusy && event.preventDefault()}
    onchange={choose}
    {...attributes}
  />
  {@render children()}
</label>

<style>
  label {
    border-color: var(--line-strong);
  }

  label:has([aria-disabled]) {
    opacity: 0.5;
  }

  input,
  input::file-selector-button {
    cursor: pointer;
  }
</style>
