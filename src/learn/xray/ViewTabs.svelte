<!-- @component A row of buttons that choose which view of a panel is shown. -->
<script lang="ts">
  let { label, names, chosen = $bindable() }: { label: string; names: readonly string[]; chosen: string } = $props();
</script>

<div role="group" aria-label={label}>
  {#each names as name (name)}
    <button type="button" aria-pressed={chosen === name} onclick={() => (chosen = name)}>{name}</button>
  {/each}
</div>

<style>
  div {
    display: flex;
    margin-bottom: var(--space-1);
    border-bottom: 1px solid var(--line);
  }

  button {
    flex: 1;
    min-height: var(--target);
    border: 0;
    outline-offset: -2px;
    background: none;
    color: var(--ink-soft);
    font-weight: var(--weight-medium);
  }

  [aria-pressed='true'] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--ink);
  }
</style>
