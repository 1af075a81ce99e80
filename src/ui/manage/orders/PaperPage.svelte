<!-- @component An order's invoice, its request for payment or one of its credit notes, ready to print or share. -->
<script lang="ts">
  import { creditNoteReference } from '../../../domain/orders/invoice.ts';
  import type { CreditNote } from '../../../domain/orders/refund.ts';
  import { paymentCodes } from '../../../domain/payment-codes/payment-codes.ts';
  import { transferDue } from '../../../domain/payment-codes/transfer-due.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import Icon from '../../components/Icon.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import Paper, { type PaperSize } from '../../components/Paper.svelte';
  import { preferences } from '../../components/preferences.ts';
  import { saveFile } from '../../components/save-file.ts';
  import { creditNotePaper } from '../../papers/credit-note-paper.ts';
  import { invoicePaper } from '../../papers/invoice-paper.ts';
  import type { PaperContent } from '../../papers/paper-content.ts';
  import { paperText } from '../../papers/paper-text.ts';
  import { requestPaper } from '../../papers/request-paper.ts';
  import RequestForPayment from '../../papers/RequestForPayment.svelte';
  import NoSuchOrder from './NoSuchOrder.svelte';
  import { atDesk } from './order-desk.ts';

  interface Props {
    orderId: string;
    /** A credit note's reference, or its bare number. Without one, the page shows the invoice. */
    creditNote?: string | number;
    /** Until the seller chooses another. The till and the orders each remember their own. */
    usualSize: PaperSize;
    back: { href: string; label: string };
  }

  const SIZES: Record<PaperSize, string> = { a4: 'A4', '80mm': '80 mm' };

  const { orderId, creditNote, usualSize, back }: Props = $props();
  const preference = $derived(`paper-instead-of-${usualSize}`);
  let paper = $derived((preferences.get(preference) ?? usualSize) as PaperSize);
  const canShare = 'share' in navigator;

  const isNamed = (note: CreditNote, name: string | number) =>
    creditNoteReference(note) === name || note.number === Number(name);

  const found = live(async (shop) => {
    const [id, wanted] = [orderId, creditNote];
    const order = await atDesk(shop, (desk) => desk.order(id));
    if (order.isAwaitingPayment && wanted === undefined) {
      const settings = await shop.settings();
      const request = requestPaper(order, settings);
      // Text cannot hold a QR code, so it gets the link that the code would have opened.
      const links = paymentCodes(settings, transferDue(order)).filter(({ scheme }) => scheme === 'link');
      const content = { ...request, notes: [...request.notes, ...links.map(({ text }) => text)] };
      return { heading: 'Request for payment', content, unpaid: order };
    }
    if (!order.invoice) return undefined;
    if (wanted === undefined) return { heading: 'Receipt', content: invoicePaper(order, order.invoice) };
    const refund = order.refunds.find(({ creditNote }) => creditNote && isNamed(creditNote, wanted));
    if (!refund?.creditNote) return undefined;
    return { heading: 'Credit note', content: creditNotePaper(order, order.invoice, refund, refund.creditNote) };
  });

  async function share(content: PaperContent) {
    const plain = { title: content.title, text: paperText(content) };
    try {
      await navigator.share(plain);
    } catch (error) {
      const wasDismissed = error instanceof DOMException && error.name === 'AbortError';
      if (!wasDismissed) saveFile(new Blob([plain.text]), `${plain.title}.txt`);
    }
  }
</script>

<Loaded query={found}>
  {#snippet children({ heading, content, unpaid })}
    <div class="stack paper-page">
      <PageHeader title={heading} {back}>
        <button type="button" class="button" onclick={() => share(content)}>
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
      {#if unpaid}<RequestForPayment order={unpaid} {paper} />{:else}<Paper size={paper} {content} />{/if}
    </div>
  {/snippet}
  {#snippet missing()}<NoSuchOrder title="There is no such paper" />{/snippet}
</Loaded>

<style>
  .paper-page {
    max-width: 50rem;
  }
</style>
