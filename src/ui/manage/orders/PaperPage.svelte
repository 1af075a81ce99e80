<!-- @component An order's invoice, or one of its credit notes, ready to print or share. -->
<script lang="ts">
  import { live } from '../../bridge/live.svelte.ts';
  import CreditNote from '../../components/CreditNote.svelte';
  import Icon from '../../components/Icon.svelte';
  import Invoice from '../../components/Invoice.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import type { PaperSize } from '../../components/Paper.svelte';
  import { preferences } from '../../components/preferences.ts';
  import { saveFile } from '../../components/save-file.ts';
  import NoSuchOrder from './NoSuchOrder.svelte';
  import { atDesk } from './order-desk.ts';
  import { creditNoteText, invoiceText, type PaperText } from './paper-text.ts';

  interface Props {
    orderId: string;
    /** A credit note's number. Without one, the page shows the invoice. */
    creditNote?: number;
    /** Until the seller chooses another. The till and the orders each remember their own. */
    usualSize: PaperSize;
    back: { href: string; label: string };
  }

  const SIZES: Record<PaperSize, string> = { a4: 'A4', '80mm': '80 mm' };

  const { orderId, creditNote, usualSize, back }: Props = $props();
  const preference = $derived(`paper-instead-of-${usualSize}`);
  let paper = $derived((preferences.get(preference) ?? usualSize) as PaperSize);
  const canShare = 'share' in navigator;

  const found = live(async (shop) => {
    const [id, number] = [orderId, creditNote];
    const order = await atDesk(shop, (desk) => desk.order(id));
    if (!order.invoice) return undefined;
    if (number === undefined) return { order, plain: invoiceText(order, order.invoice) };
    const refund = order.refunds.find((one) => one.creditNote?.number === number);
    return refund && { order, refund, plain: creditNoteText(order, order.invoice, refund) };
  });

  async function share(plain: PaperText) {
    try {
      await navigator.share(plain);
    } catch (error) {
      const wasDismissed = error instanceof DOMException && error.name === 'AbortError';
      if (!wasDismissed) saveFile(new Blob([plain.text]), `${plain.title}.txt`);
    }
  }
</script>

<Loaded query={found}>
  {#snippet children({ order, refund, plain })}
    <div class="stack paper-page">
      <PageHeader title={refund ? 'Credit note' : 'Receipt'} {back}>
        <button type="button" class="button" onclick={() => share(plain)}>
          <Icon name={canShare ? 'share' : 'download'} size={18} />
          {canShare ? 'Share' : 'Save as text'}
        </button>
        <button type="button" class="button primary" onclick={() => print()}>
          <Icon name="print" size={18} /> Print
        </button>
      </PageHeader>
      <div class="chips" role="radiogroup" aria-label="Paper">
        {#each Object.entries(SIZES) as [size, label] (size)}
          <label class="chip">
            <input
              type="radio"
              name="paper"
              value={size}
              bind:group={paper}
              onchange={() => preferences.set(preference, size)}
            />
            {label}
          </label>
        {/each}
      </div>
      {#if refund}<CreditNote {order} {refund} {paper} />{:else}<Invoice {order} {paper} />{/if}
    </div>
  {/snippet}
  {#snippet missing()}<NoSuchOrder title="There is no such paper" />{/snippet}
</Loaded>

<style>
  .paper-page {
    max-width: 50rem;
  }

  .paper-page > :global(article) {
    width: 100%;
  }
</style>
