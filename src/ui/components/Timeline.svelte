<!-- @component What has happened to an order, oldest first. The seller's notes show only with `withNotes`. -->
<script lang="ts">
  import type { Order } from '../../domain/orders/order.ts';
  import { withNamesIsolated } from '../../domain/text/text-direction.ts';
  import When from './When.svelte';

  const { order, withNotes = false }: { order: Order; withNotes?: boolean } = $props();
  const events = $derived(order.progress.history.filter(({ type }) => withNotes || type !== 'note'));
</script>

<ol class="plain" aria-label="Timeline">
  {#each events as { type, at, text }, index (index)}
    <li>
      <p>
        {#if type === 'note'}<span class="badge warn">Note</span>{/if}
        {withNamesIsolated(text)}
      </p>
      <p class="muted small"><When {at} /></p>
    </li>
  {/each}
</ol>

<style>
  li {
    position: relative;
    margin-left: 0.3125rem;
    padding: 0 0 var(--space-4) var(--space-5);
    background: linear-gradient(var(--line-strong) 0 0) 0 0.75rem / 1px 100% no-repeat;
    overflow-wrap: anywhere;
  }

  li::before {
    content: '';
    position: absolute;
    top: 0.4375rem;
    left: -0.3125rem;
    width: 0.6875rem;
    height: 0.6875rem;
    border: 1px solid var(--line-strong);
    border-radius: 50%;
    background: var(--surface);
  }

  li:last-child {
    padding-bottom: 0;
    background: none;
    font-weight: var(--weight-medium);
  }

  li:last-child::before {
    border-color: var(--accent);
    background: var(--accent);
  }

  .muted {
    font-weight: 400;
  }
</style>
