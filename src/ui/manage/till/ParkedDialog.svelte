<script lang="ts">
  import { ParkedSales } from '../../../app/till/parked-sales.ts';
  import type { ParkedSale } from '../../../app/till/till-documents.ts';
  import { Ticket } from '../../../domain/till/ticket.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import When from '../../components/When.svelte';
  import { useFeatures } from './features.ts';

  interface Props {
    onresumed: () => Promise<void>;
    onclose: () => void;
  }

  const { onresumed, onclose }: Props = $props();
  const parked = new ParkedSales(useShop().context.store);
  const notices = useNotices();
  const has = useFeatures();
  const listed = live(({ context }) => new ParkedSales(context.store).listWithTotals());
  const sales = $derived(listed.value ?? []);

  async function resume({ ticket }: ParkedSale) {
    onclose();
    await notices.attempt(() => parked.resume(ticket.key).then(onresumed));
  }

  async function discard({ ticket, contents }: ParkedSale) {
    const question = { title: 'Discard this sale?', message: contents, confirmLabel: 'Discard sale', danger: true };
    if (!(await notices.confirm(question))) return;
    if (sales.length === 1) onclose();
    await notices.attempt(() => parked.discard(ticket.key));
  }
</script>

<Dialog title={has('tabs') ? 'Tabs' : 'Parked sales'} {onclose}>
  <p class="muted">Choose one to carry on with. A sale that is on the till now is parked in its place.</p>
  <ul class="entries">
    {#each sales as sale (sale.ticket.key)}
      {const isPartlyPaid = $derived(new Ticket(sale.ticket).takenParts.length > 0)}
      <li>
        <button type="button" class="entry" onclick={() => resume(sale)}>
          <span class="grow">
            <strong><span class="visually-hidden">Resume</span> {sale.ticket.name ?? sale.contents}</strong>
            {#if sale.ticket.name}<span class="small one-line">{sale.contents}</span>{/if}
            <span class="muted small"><When at={sale.parkedAt} /></span>
          </span>
          <span class="trailing">
            <strong>{sale.total?.format()}</strong>
            {#if isPartlyPaid}<span class="badge warn">Partly paid</span>{/if}
          </span>
        </button>
        {#if !isPartlyPaid}
          <button
            type="button"
            class="button icon"
            aria-label="Discard {sale.ticket.name ?? sale.contents}"
            onclick={() => discard(sale)}
          >
            <Icon name="trash" size={18} />
          </button>
        {/if}
      </li>
    {/each}
  </ul>
</Dialog>

<style>
  li {
    display: flex;
    align-items: center;
    padding-right: var(--space-2);
  }
</style>
