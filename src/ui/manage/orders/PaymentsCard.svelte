<!-- @component The money that came in for an order, and what went back, each refund with its credit note. -->
<script lang="ts">
  import { creditNoteReference } from '../../../domain/orders/invoice.ts';
  import type { Order } from '../../../domain/orders/order.ts';
  import { byMethod } from '../../../domain/orders/payout.ts';
  import { href } from '../../routing/route.ts';
  import { roundedFrom } from './order-words.ts';

  const { order }: { order: Order } = $props();
</script>

{#if order.payments.length + order.refunds.length > 0}
  <section class="card stack tight">
    <h2>Payments and refunds</h2>
    <ul class="list">
      {#each order.payments as { key, label, amount, simulated, inPerson, result } (key)}
        <li class="row">
          <span class="grow">
            <strong>
              {label}
              {#if simulated}<span class="badge">Simulated</span>{/if}
            </strong>
            <span class="muted small">
              {result ? `${result.message} · ${result.transactionId}` : inPerson ? 'Taken' : 'No answer yet'}
            </span>
          </span>
          <span class="num">{amount.format()}</span>
        </li>
      {/each}
      {#each order.refunds as { id, amount, parts, creditNote, reason, exchangedFor } (id)}
        <li class="row">
          <span class="grow">
            <strong>{exchangedFor ? 'Exchange' : 'Refund'}</strong>
            {#each byMethod(parts) as part (part.key)}
              <span class="muted small">
                {part.label}, {part.amount.format()}{roundedFrom(part)}: {part.result?.message ?? 'on its way'}
              </span>
            {/each}
            {#if reason}<span class="small">{reason}</span>{/if}
            {#if creditNote}
              <a
                class="button small"
                href={href(['manage', 'orders', order.id, 'credit-note', creditNoteReference(creditNote)])}
              >
                Credit note {creditNoteReference(creditNote)}
              </a>
            {/if}
            {#if exchangedFor}
              <a class="button small" href={href(['manage', 'orders', exchangedFor])}>The new order</a>
            {/if}
          </span>
          <span class="num">−{amount.format()}</span>
        </li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  li {
    align-items: start;
  }

  li:last-child {
    padding-bottom: 0;
  }

  a {
    justify-self: start;
    margin-top: var(--space-2);
  }
</style>
