<script lang="ts">
  import type { PricedTicket } from '../../../app/till/priced-ticket.ts';
  import { Till } from '../../../app/till/till.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import QuantityStepper from '../../components/QuantityStepper.svelte';
  import { catchScans } from './scans.ts';

  const { sale, onscan }: { sale: PricedTicket; onscan: (code: string) => void } = $props();
  const { browsing, context } = useShop();
  const till = new Till(context.store);
  const notices = useNotices();
  const productCount = $derived(sale.ticket.state.items.length);

  const showNewLine = (line: HTMLElement) => line.closest('ul')?.parentElement?.scrollTo(0, line.offsetTop);
</script>

<ul class="list" aria-label="Items">
  {#each sale.quote.lines as { sku, name, quantity, amount, trialDays }, index (sku)}
    <li {@attach showNewLine}>
      <span class="grow">
        <strong>{name}</strong>
        <span class="muted">{trialDays > 0 ? `Free for ${trialDays} days` : amount.format()}</span>
      </span>
      {#if index < productCount}
        <div {@attach catchScans(browsing, (code) => onscan(code))}>
          <QuantityStepper
            value={quantity}
            of={name}
            onchange={(wanted) => notices.attempt(() => till.setQuantity(sku, wanted))}
          />
        </div>
      {:else}
        <button
          type="button"
          class="button icon"
          aria-label="Remove {name}"
          data-once
          onclick={() => notices.attempt(() => till.removeCustomAmount(index - productCount))}
        >
          <Icon name="close" size={18} />
        </button>
      {/if}
    </li>
  {/each}
</ul>

<style>
  ul {
    position: relative;
  }

  li {
    display: flex;
    gap: var(--space-3);
    align-items: center;
    padding-block: var(--space-2);
    font-size: var(--text-sm);
    line-height: 1.35;
  }
</style>
