<!-- @component The reply to an order that came from the published site. For any other order it shows nothing. -->
<script lang="ts">
  import { replyTo, PublishFirst } from '../../../app/online/replies.ts';
  import { requestIdOf } from '../../../domain/online/order-request.ts';
  import { whatsAppLink } from '../../../domain/online/whatsapp-link.ts';
  import type { Order } from '../../../domain/orders/order.ts';
  import { formatDay } from '../../../domain/shared/calendar.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { explain } from '../../components/explain.ts';
  import Field from '../../components/Field.svelte';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import Card from '../shared/Card.svelte';
  import { mailLink, smsLink } from '../shared/contact-links.ts';

  const { order }: { order: Order } = $props();
  const notices = useNotices();
  const isDue = $derived(
    requestIdOf(order.terms) !== undefined && order.status !== 'cancelled' && order.status !== 'fulfilled',
  );
  const query = live(async (shop) => (isDue ? replyTo(shop.context, order.id) : undefined));
  const { email, phone } = $derived(order.progress.buyer);
  const { lapsesOn } = $derived(order.terms);

  async function copy(text: string) {
    try {
      await navigator.clipboard.writeText(text);
      notices.toast('The reply is copied.');
    } catch {
      notices.toast('This browser would not copy it. Select the message, and copy it yourself.', { tone: 'bad' });
    }
  }
</script>

{#if isDue}
  <Card
    title="Send your reply"
    text={order.isAwaitingPayment && lapsesOn
      ? `It tells them how to pay. Unpaid, the order lapses after ${formatDay(lapsesOn)}.`
      : undefined}
  >
    {#if query.error}
      <p class="notice warn">
        {explain(query.error)}
        {#if query.error instanceof PublishFirst}<a href="#/manage/online">Go to Web shop</a>{/if}
      </p>
    {:else if query.value}
      {const reply = $derived(query.value)}
      <div class="row tight">
        {#if reply.isPreview}
          <a class="button primary" href={reply.link}><Icon name="eye" size={18} /> Open it as the visitor</a>
        {:else}
          {#if email}<a class="button primary" href={mailLink(email, reply)}>
              <Icon name="mail" size={18} /> Email
            </a>{/if}
          {#if phone?.startsWith('+')}
            <a class="button" href={whatsAppLink(phone, reply.body)} target="_blank" rel="noreferrer">WhatsApp</a>
          {/if}
          {#if phone}<a class="button" href={smsLink(phone, reply.body)}><Icon name="message" size={18} /> SMS</a>{/if}
          {#if 'share' in navigator}
            <!-- Closing the share sheet without sending is a rejection too. -->
            <button
              type="button"
              class="button"
              onclick={() => navigator.share({ text: reply.body }).catch(() => undefined)}
            >
              <Icon name="share" size={18} /> Share
            </button>
          {/if}
        {/if}
        <button type="button" class="button" onclick={() => copy(reply.body)}>
          <Icon name="copy" size={18} /> Copy
        </button>
      </div>
      <div class="message"><Field label="The reply" name="reply" rows={5} readonly value={reply.body} /></div>
    {/if}
  </Card>
{/if}

<style>
  /* Most of the message is its link, which nobody needs to read. */
  .message :global(textarea) {
    max-height: 9.5rem;
  }
</style>
