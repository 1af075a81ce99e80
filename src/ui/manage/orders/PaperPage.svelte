<!-- @component An order's invoice, its request for payment or one of its credit notes, ready to print or share. -->
<script lang="ts">
  import { OrderDesk } from '../../../app/office/order-desk.ts';
  import { creditNoteReference } from '../../../domain/orders/invoice.ts';
  import type { Order } from '../../../domain/orders/order.ts';
  import type { CreditNote } from '../../../domain/orders/refund.ts';
  import { paymentCodes } from '../../../domain/payment-codes/payment-codes.ts';
  import { transferDue } from '../../../domain/payment-codes/transfer-due.ts';
  import { liveOrder } from '../../bridge/live-order.svelte.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import Icon from '../../components/Icon.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import { preferences } from '../../components/preferences.ts';
  import { saveFile } from '../../components/save-file.ts';
  import { creditNotePaper } from '../../papers/credit-note-paper.ts';
  import { invoicePaper } from '../../papers/invoice-paper.ts';
  import type { PaperContent } from '../../papers/paper-content.ts';
  import { paperText } from '../../papers/paper-text.ts';
  import Paper, { type PaperSize } from '../../papers/Paper.svelte';
  import { requestPaper } from '../../papers/request-paper.ts';
  import RequestForPayment from '../../papers/RequestForPayment.svelte';
  import NoSuchOrder from './NoSuchOrder.svelte';

  interface Props {
    orderId: string;
    /** A credit note's reference, or its bare number. Without one, the page shows the invoice. */
    creditNote?: string;
    /** Until the seller chooses another. The till and the orders each remember their own. */
    usualSize: PaperSize;
    back: { href: string; label: string };
  }

  const SIZES: Record<PaperSize, string> = { a4: 'A4', '80mm': '80 mm' };

  const { orderId, creditNote, usualSize, back }: Props = $props();
  const preference = $derived(`paper-instead-of-${usualSize}`);
  let paper = $derived((preferences.get(preference) ?? usualSize) as PaperSize);
  const canShare = 'share' in navigator;

  const isNamed = (note: CreditNote, name: string) =>
    creditNoteReference(note) === name || note.number === Number(name);

  const settings = useSettings();
  const found = liveOrder(async (shop) => {
    const id = orderId;
    return new OrderDesk(await shop.salesContext()).order(id);
  });

  function paperOf(order: Order): { heading: string; content: PaperContent; isUnpaid?: boolean } | undefined {
    if (order.isAwaitingPayment && creditNote === undefined) {
      const request = requestPaper(order, settings());
      // Text cannot hold a QR code, so it gets the link that the code would have opened.
      const links = paymentCodes(settings(), transferDue(order)).filter(({ scheme }) => scheme === 'link');
      const content = { ...request, notes: [...request.notes, ...links.map(({ text }) => text)] };
      return { heading: 'Request for payment', content, isUnpaid: true };
    }
    if (!order.invoice) return undefined;
    if (creditNote === undefined) return { heading: 'Receipt', content: invoicePaper(order, order.invoice) };
    const refund = order.refunds.find((one) => one.creditNote && isNamed(one.creditNote, creditNote));
    if (!refund?.creditNote) return undefined;
    return { heading: 'Credit note', content: creditNotePaper(order, order.invoice, refund, refund.creditNote) };
  }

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

{#snippet missing()}<NoSuchOrder title="There is no such paper" />{/snippet}

<Loaded query={found} {missing}>
  {#snippet children(order)}
    {const shown = $derived(paperOf(order))}
    {#if shown}
      {const { heading, content, isUnpaid } = $derived(shown)}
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
        {#if isUnpaid}<RequestForPayment {order} {paper} />{:else}<Paper size={paper} {content} />{/if}
      </div>
    {:else}
      {@render missing()}
    {/if}
  {/snippet}
</Loaded>

<style>
  .paper-page {
    max-width: 50rem;
  }
</style>
