<!-- @component The ticket's lines. One that has something to change is a button. -->
<script lang="ts">
  import { quotedLine, type PricedTicket } from '../../../app/till/priced-ticket.ts';
  import { withRules, type TillItem } from '../../../app/till/till-items.ts';
  import { detailsOf, quantityInWords, unitPriceInWords } from '../../../domain/pricing/line-words.ts';
  import type { Ticket, TicketItem } from '../../../domain/till/ticket.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import QuantityStepper from '../../components/QuantityStepper.svelte';
  import { useFeatures } from './features.ts';
  import { needsAsking } from './item-words.ts';
  import ItemDialog from './ItemDialog.svelte';
  import { useTill } from './live-sale.ts';
  import { catchScans } from './scans.ts';

  const { ticket, sale, onscan }: { ticket: Ticket; sale: PricedTicket; onscan: (code: string) => void } = $props();
  const { browsing } = useShop();
  const till = useTill();
  const [notices, settings, has] = [useNotices(), useSettings(), useFeatures()];
  let editing = $state.raw<{ line: TicketItem; item: TillItem }>();

  // As text, so that another quantity does not read the products again.
  const skus = $derived(JSON.stringify([...new Set(ticket.state.items.map(({ sku }) => sku))]));
  const items = live(async ({ browsing, context }) => withRules(context.store, await browsing.items(JSON.parse(skus))));

  function editable({ sku, price, note, modifiers }: TicketItem): TillItem | undefined {
    const item = items.value?.find(({ product }) => product.sku === sku);
    const hasExtras = has('lineNotes') || has('linePrices') || price || note || modifiers;
    return item && (hasExtras || needsAsking(item, settings())) ? item : undefined;
  }

  /** Measuring lays the page out, so it waits for the frame, which would otherwise have to do that again. */
  function showNewLine(line: HTMLElement) {
    requestAnimationFrame(() => line.closest('ul')?.parentElement?.scrollTo(0, line.offsetTop));
  }
</script>

{#snippet words(id: string, name: string, isEditable = false)}
  {const line = $derived(quotedLine(sale, id))}
  <strong>
    {name}
    {#if isEditable}<Icon name="edit" size={13} />{/if}
  </strong>
  {#if line}
    {#if detailsOf(line).length > 0}<span>{detailsOf(line).join(', ')}</span>{/if}
    <span class="muted">
      {#if line.measure}{quantityInWords(line)} at {unitPriceInWords(line)} ·{/if}
      {line.trialDays > 0 ? `Free for ${line.trialDays} days` : line.amount.format()}
      {#if line.ownPrice && !line.ownPrice.isZero}(usually {line.ownPrice.format()} each){/if}
    </span>
  {:else}
    <span>&nbsp;</span>
  {/if}
{/snippet}

{#snippet remover(id: string, name: string)}
  <button
    type="button"
    class="button icon"
    aria-label="Remove {name}"
    data-once
    onclick={() => notices.attempt(() => till.remove(id))}
  >
    <Icon name="close" size={18} />
  </button>
{/snippet}

<ul class="list" aria-label="Items">
  {#each ticket.state.items as line (line.id)}
    {const name = $derived(quotedLine(sale, line.id)?.name ?? line.seen?.name ?? line.sku)}
    {const item = $derived(editable(line))}
    <li {@attach showNewLine}>
      {#if item}
        <button type="button" class="grow" aria-haspopup="dialog" onclick={() => (editing = { line, item })}>
          <span class="visually-hidden">Change</span>
          {@render words(line.id, name, true)}
        </button>
      {:else}
        <span class="grow">{@render words(line.id, name)}</span>
      {/if}
      {#if line.measure}
        {@render remover(line.id, name)}
      {:else}
        <div {@attach catchScans(browsing, (code) => onscan(code))}>
          <QuantityStepper
            value={line.quantity}
            of={name}
            onchange={(wanted) => notices.attempt(() => till.setQuantity(line.id, wanted))}
          />
        </div>
      {/if}
    </li>
  {/each}
  {#each ticket.state.customAmounts as { id, name } (id)}
    <li {@attach showNewLine}>
      <span class="grow">{@render words(id, name)}</span>
      {@render remover(id, name)}
    </li>
  {/each}
</ul>

{#if editing}<ItemDialog items={[editing.item]} line={editing.line} onclose={() => (editing = undefined)} />{/if}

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

  button.grow {
    align-content: center;
    min-height: var(--target);
    padding: 0;
    border: 0;
    background: none;
    text-align: start;
  }

  strong > :global(svg) {
    display: inline;
    color: var(--ink-soft);
  }
</style>
