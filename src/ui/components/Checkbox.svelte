<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends HTMLInputAttributes {
    label: string;
    hint?: string;
  }

  let { label, hint, checked = $bindable(), ...attributes }: Props = $props();
  const id = $props.id();
</script>

<div>
  <label class="choice">
    <input type="checkbox" aria-describedby={hint && id} {...attributes} bind:checked />
    {label}
  </label>
  {#if hint}<p {id} class="muted small">{hint}</p>{/if}
</div>

<style>
  p {
    margin: calc(-1 * var(--space-2)) 0 0 var(--space-6);
  }
</style>
