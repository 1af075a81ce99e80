<!-- @component A button that opens the device's file picker or camera. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends HTMLInputAttributes {
    onchoose: (files: File[]) => unknown;
    children: Snippet;
  }

  const { onchoose, children, ...attributes }: Props = $props();

  function choose({ currentTarget: input }: { currentTarget: HTMLInputElement }) {
    const files = [...(input.files ?? [])];
    // Otherwise choosing the same file again would fire no event.
    input.value = '';
    if (files.length > 0) onchoose(files);
  }
</script>

<label class="chip">
  <input type="file" onchange={choose} {...attributes} />
  {@render children()}
</label>

<style>
  label {
    border-color: var(--line-strong);
  }

  input,
  input::file-selector-button {
    cursor: pointer;
  }
</style>
