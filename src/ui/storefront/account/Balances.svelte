<script lang="ts">
  import type { Customer } from '../../../domain/customers/customer.ts';
  import Statement from './Statement.svelte';

  const { customer }: { customer: Customer } = $props();
  const { points, credit, tier, nextTier } = $derived(customer);
</script>

<section class="card stack tight">
  <div class="heading row between">
    <h2 class="eyebrow">Points</h2>
    <span class="badge accent">{tier.name}</span>
  </div>
  <p class="figure">{points.balance.toLocaleString()}</p>
  {#if points.owed > 0}
    <p class="muted small">
      A refund took back points that were spent. The next {points.owed.toLocaleString()} earned repay them.
    </p>
  {/if}
  {#if nextTier}
    <progress aria-label="Progress to {nextTier.name}" value={points.earned - tier.from} max={nextTier.from - tier.from}
    ></progress>
    <p class="muted small">Earn {(nextTier.from - points.earned).toLocaleString()} more to reach {nextTier.name}.</p>
  {:else}
    <p class="muted small">You have reached the highest tier.</p>
  {/if}
  <Statement title="Points statement" customerId={customer.id} ledger="points" />
</section>

<section class="card stack tight">
  <h2 class="heading row eyebrow">Store credit</h2>
  <p class="figure">{credit.balance.format()}</p>
  {#if !credit.owed.isZero}
    <p class="muted small">The same credit was spent on two devices, so {credit.owed.format()} is owed.</p>
  {/if}
  <Statement title="Credit statement" customerId={customer.id} ledger="credit" />
</section>

<style>
  /* As high as a badge, so that the two cards line up side by side. */
  .heading {
    min-height: 1.5rem;
  }

  .figure {
    font-family: var(--font-display);
    font-size: var(--text-2xl);
    line-height: 1.1;
  }
</style>
