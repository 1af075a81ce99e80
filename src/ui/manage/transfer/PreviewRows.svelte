<!-- @component The rows of a file, sorted by what an import would do with them. -->
<script lang="ts">
  import type { PlanPreview } from '../../../app/transfer/import-preview.ts';

  const { preview }: { preview: PlanPreview } = $props();
  const lists = $derived([
    ...(preview.faults.total > 0 ? [{ name: 'Faulty', ...preview.faults }] : []),
    { name: 'New', ...preview.added },
    { name: 'Changed', ...preview.changed },
    { name: 'Skipped', ...preview.skipped },
  ]);
  let list = $derived(lists.find(({ total }) => total > 0) ?? lists[0]!);
  let shown = $state(5);
</script>

<div class="tabs" role="group" aria-label="Rows to show">
  {#each lists as other (other.name)}
    <button aria-pressed={other === list} onclick={() => (list = other)}>
      <strong>{other.total.toLocaleString()}</strong>
      {other.name}
    </button>
  {/each}
</div>

<ul class="list" aria-label="{list.name} rows">
  {#each list.rows.slice(0, shown) as { row, label, reason }, at (at)}
    <li>
      <span class="muted small">Row {row}</span>
      <div>
        {label}
        <p class="muted small">{reason}</p>
      </div>
    </li>
  {:else}
    <li class="muted">None.</li>
  {/each}
</ul>
{#if shown < list.rows.length}
  <div><button class="button small" onclick={() => (shown += 100)}>Show more rows</button></div>
{:else if list.total > list.rows.length}
  <p class="muted small">And {(list.total - list.rows.length).toLocaleString()} more.</p>
{/if}

<style>
  .tabs {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(4.25rem, 1fr));
    gap: var(--space-2);
  }

  .tabs button {
    padding: var(--space-3) var(--space-1);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: transparent;
    font-size: var(--text-sm);
  }

  .tabs [aria-pressed='true'] {
    border-color: var(--brand);
    background: var(--brand-soft);
    box-shadow: 0 0 0 1px var(--brand);
  }

  strong {
    display: block;
    font-family: var(--font-display);
    font-size: var(--text-lg);
  }

  li {
    display: grid;
    grid-template-columns: minmax(3.5rem, auto) minmax(0, 1fr);
    gap: var(--space-3);
    align-items: baseline;
  }
</style>
