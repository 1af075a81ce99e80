<!-- @component The parts of a split payment so far. -->
<script lang="ts">
  import type { PaymentPart, SplitPayment } from '../../../domain/till/split-payment.ts';
  import Icon from '../../components/Icon.svelte';

  interface Props {
    split: SplitPayment;
    hasLostDetails: (part: PaymentPart) => boolean;
    onremove: (part: PaymentPart) => void;
  }

  const { split, hasLostDetails, onremove }: Props = $props();
</script>

<ul class="entries" aria-label="Parts so far">
  {#each split.parts as part (part.id)}
    {const amount = $derived(split.amountOf(part).format())}
    <li class="entry">
      <span class="grow">
        {part.label}
        <span class="muted small">{part.isTaken ? 'Taken' : 'Charged with the last part'}</span>
        {#if hasLostDetails(part)}<span class="lost small">Not saved: remove it and enter it again.</span>{/if}
      </span>
      <strong class="num">{amount}</strong>
      <button
        type="button"
        class="button icon"
        aria-label="{part.isTaken ? 'Hand back' : 'Remove'} the {amount} by {part.label}"
        onclick={() => onremove(part)}
      >
        <Icon name="close" size={18} />
      </button>
    </li>
  {/each}
</ul>

<style>
  .entry {
    min-height: 0;
    padding: 0 0 0 var(--space-4);
  }

  .grow {
    padding-block: var(--space-2);
  }

  .lost {
    color: var(--warn);
  }
</style>
