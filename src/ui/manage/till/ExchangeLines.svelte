<!-- @component Chooses what comes back from an earlier sale. Nothing is refunded until the new sale is made. -->
<script lang="ts">
  import type { Order } from '../../../domain/orders/order.ts';
  import { nameWithChoices } from '../../../domain/pricing/line-words.ts';
  import { NotAllowed } from '../../../domain/shared/errors.ts';
  import Checkbox from '../../components/Checkbox.svelte';
  import Form from '../../components/Form.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import QuantityStepper from '../../components/QuantityStepper.svelte';
  import { useTill } from './live-sale.ts';

  const { order, ondone, onback }: { order: Order; ondone: () => void; onback: () => void } = $props();
  const till = useTill();
  const notices = useNotices();
  // svelte-ignore state_referenced_locally
  const [only, other] = order.linesLeft;
  let quantities = $state<Record<number, number>>(only && !other ? { [only.line]: 1 } : {});
  let restock = $state(true);

  async function takeBack() {
    const lines = order.linesLeft.flatMap(({ line }) => (quantities[line] ? { line, quantity: quantities[line] } : []));
    if (lines.length === 0) throw new NotAllowed('Choose what is coming back.');
    await till.takeBack({ orderId: order.id, lines, restock });
    notices.toast('Now ring up the new goods.');
    ondone();
  }
</script>

<Form action={takeBack} draft={false}>
  <p class="muted">What is coming back from {order.invoice?.reference ?? order.id}?</p>
  <ul class="list">
    {#each order.linesLeft as { line, quantity: left } (line)}
      {const sold = $derived(order.quote.lines[line]!)}
      {const name = $derived(nameWithChoices(sold))}
      <li>
        <span class="grow">
          <strong>{name}</strong>
          <span class="muted small">{sold.paid.format()} paid{sold.quantity > 1 ? ` for ${sold.quantity}` : ''}</span>
        </span>
        <QuantityStepper
          value={quantities[line] ?? 0}
          of={name}
          max={left}
          onchange={(quantity) => (quantities[line] = quantity)}
        />
      </li>
    {/each}
  </ul>
  {#if order.terms.stock.length > 0}<Checkbox label="Put the items back in stock" bind:checked={restock} />{/if}
  {#snippet footer()}
    <button class="button primary large">Take back</button>
    <button type="button" class="button quiet" onclick={onback}>Choose another sale</button>
  {/snippet}
</Form>

<style>
  li {
    display: flex;
    gap: var(--space-3);
    align-items: center;
  }
</style>
