<!-- @component The changes to a balance, newest first and a page at a time, folded away until they are asked for. -->
<script lang="ts">
  import { CustomerDesk } from '../../../app/office/customer-desk.ts';
  import type { PointsEntry } from '../../../domain/customers/loyalty-points.ts';
  import type { CreditEntry } from '../../../domain/customers/store-credit.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import When from '../../components/When.svelte';

  interface Props {
    title: string;
    customerId: string;
    ledger: 'points' | 'credit';
  }

  const PAGE_SIZE = 20;

  const { title, customerId, ledger }: Props = $props();
  let shown = $state(PAGE_SIZE);
  const answer = live(async ({ context }) => {
    // One more entry is read than is shown, to learn whether there is another page.
    const [id, name, limit] = [customerId, ledger, shown + 1];
    return { id, entries: await new CustomerDesk(context.store).statement(id, name, { limit }) };
  });
  // The last answer stays while the next is on its way, and may be another customer's.
  const entries = $derived(answer.value?.id === customerId ? answer.value.entries : []);

  function changeOf(entry: PointsEntry | CreditEntry): string {
    if ('change' in entry) return `${entry.change < 0 ? '−' : '+'}${Math.abs(entry.change)}`;
    return `${entry.kind === 'spent' ? '−' : '+'}${entry.amount}`;
  }
</script>

{#if entries.length > 0}
  <details>
    <summary class="small">{title}</summary>
    <ul class="list small">
      {#each entries.slice(0, shown) as entry (entry.id)}
        <li>
          <div>
            <p>{entry.reason}</p>
            <p class="muted"><When at={entry.at} /></p>
          </div>
          <strong class="num">{changeOf(entry)}</strong>
        </li>
      {/each}
    </ul>
    {#if entries.length > shown}
      <button class="button small" onclick={() => (shown += PAGE_SIZE)}>Show older entries</button>
    {/if}
  </details>
{/if}

<style>
  li {
    display: flex;
    gap: var(--space-4);
    justify-content: space-between;
    overflow-wrap: anywhere;
  }
</style>
