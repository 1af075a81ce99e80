<!-- @component The ways to pay besides cash that a sale accepts. Real ones come first. -->
<script lang="ts">
  import type { OfferedMethod } from '../../../app/checkout/payment-choice.ts';
  import type { SplitPayment } from '../../../domain/till/split-payment.ts';

  interface Props {
    offered: readonly OfferedMethod[];
    split: SplitPayment;
    onchoose: (method: OfferedMethod) => void;
  }

  const { offered, split, onchoose }: Props = $props();
  const usable = $derived(offered.filter((method) => !method.inDrawer && split.accepts(method)));
  const ordered = $derived([...usable.filter((one) => !one.simulated), ...usable.filter((one) => one.simulated)]);
</script>

<div class="methods" role="group" aria-label="Other ways to pay">
  {#each ordered as method (method.name)}
    <button type="button" class={['button', { simulated: method.simulated }]} onclick={() => onchoose(method)}>
      {method.label}
      {#if method.spendsCredit}<small>{split.creditLeft.format()} available</small>{/if}
      {#if method.simulated}<small>simulated</small>{/if}
    </button>
  {/each}
</div>

<style>
  .methods {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
  }

  .methods .button {
    flex: 1 1 45%;
    flex-direction: column;
    gap: 0;
    min-height: 3.375rem;
    padding-inline: var(--space-1);
    border-radius: var(--radius);
  }

  .methods .simulated {
    flex-basis: 20%;
    border-style: dashed;
  }

  small {
    color: var(--ink-soft);
    font-size: var(--text-xs);
    font-weight: 400;
  }
</style>
