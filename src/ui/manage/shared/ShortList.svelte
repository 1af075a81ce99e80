<!-- @component The first few rows of a list, and a button for more. -->
<script lang="ts" generics="Row">
  import type { Snippet } from 'svelte';

  const AT_FIRST = 5;
  const AT_A_TIME = 25;

  const { rows, row, empty }: { rows: readonly Row[]; row: Snippet<[Row]>; empty?: string } = $props();
  let shown = $state(AT_FIRST);
</script>

{#if rows.length === 0}
  <p class="muted small">{empty}</p>
{:else}
  <ul class="entries">
    {#each rows.slice(0, shown) as one, index (index)}<li>{@render row(one)}</li>{/each}
  </ul>
  {#if rows.length > shown}
    <button type="button" class="button quiet small" onclick={() => (shown += AT_A_TIME)}>
      Show more ({(rows.length - shown).toLocaleString()})
    </button>
  {/if}
{/if}
