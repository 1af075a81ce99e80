<!-- @component A request at today's prices, with whatever differs from what the visitor saw. -->
<script lang="ts">
  import { RequestDesk } from '../../../app/online/request-desk.ts';
  import { changesSince, type RequestReview } from '../../../app/online/request-review.ts';
  import type { OfferedMethod } from '../../../app/checkout/payment-choice.ts';
  import { isFromPreview, type OrderRequest } from '../../../domain/online/order-request.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import Totals from '../../components/Totals.svelte';
  import LineDetails from '../../storefront/cart/LineDetails.svelte';
  import { quantityInWords } from '../../../domain/pricing/line-words.ts';
  import Card from '../shared/Card.svelte';

  interface Props {
    text: string;
    request: OrderRequest;
    review: RequestReview;
    waysToPay: readonly OfferedMethod[];
  }

  const { text, request, review, waysToPay }: Props = $props();
  const shop = useShop();
  const desk = new RequestDesk(shop.context);
  const { quote, lines, ships } = $derived(review);
  const changes = $derived(changesSince(request, review));
  const isShort = $derived(lines.some(({ problem }) => problem));
  let picked = $state<string>();
  const payment = $derived((waysToPay.find(({ name }) => name === picked) ?? waysToPay[0])?.name);

  const accept = () =>
    desk.receive(text, { expectedTotal: quote?.total.toJSON().amount, dropSoldOut: isShort, payment });
</script>

<div class="with-aside">
  <Card title="Order request">
    {#if shop.kind === 'own' && isFromPreview(request.id)}
      <p class="notice info">This comes from your preview. Accepting makes a real order, which you can then cancel.</p>
    {/if}
    {#if changes.length > 0}
      <div class="notice warn" role="status">
        <strong>
          {quote ? `The visitor saw a total of ${request.totals.total}.` : 'Nothing in this request can be supplied.'}
        </strong>
        <ul>
          {#each changes as change, at (at)}<li>{change}</li>{/each}
        </ul>
      </div>
    {/if}
    {#if quote}
      <ul class="list">
        {#each quote.lines as line, at (at)}
          <li class="line">
            <div class="grow">
              <span>{quantityInWords(line)} {line.measure ? 'of' : '×'} <bdi>{line.name}</bdi></span><LineDetails
                {line}
              />
            </div>
            <span class="num">{line.amount}</span>
          </li>
        {/each}
      </ul>
      <Totals {quote} {ships} />
      <Form action={accept} draft={false}>
        {#if waysToPay.length > 1 && !quote.total.isZero}
          <Field
            label="How they pay"
            name="payment"
            options={waysToPay.map(({ name, label }) => ({ value: name, label }))}
            bind:value={() => payment, (name) => (picked = name)}
          />
        {/if}
        {#snippet footer(busy)}
          <button class="button primary" aria-disabled={busy}>
            Accept {isShort ? 'the rest ' : ''}for {quote.total}
          </button>
          <p class="muted small">Accepting holds the stock. To decline, just tell them: nothing is kept here.</p>
        {/snippet}
      </Form>
    {/if}
  </Card>
  <Card title="From" text="As they typed it.">
    <div class="grow">
      {#each [request.name, request.email, request.phone].filter(Boolean) as detail, at (at)}<bdi>{detail}</bdi>{/each}
    </div>
    {#if ships && request.address}
      <div class="grow">
        <strong>Ship to</strong>
        {#each request.address.lines as line, at (at)}<bdi>{line}</bdi>{/each}
      </div>
    {:else if request.handover === 'collect'}
      <p>Collects it in person.</p>
    {/if}
    {#if request.note}<div class="grow"><strong>Note</strong><bdi>{request.note}</bdi></div>{/if}
  </Card>
</div>

<style>
  .notice ul {
    margin: var(--space-1) 0 0;
    padding-left: 1.25rem;
    overflow-wrap: anywhere;
  }

  .line {
    display: flex;
    gap: var(--space-4);
  }
</style>
