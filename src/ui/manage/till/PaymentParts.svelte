<!-- @component The parts of a split payment so far. -->
<script lang="ts">
  import type { PaymentPart } from '../../../app/till/till-payments.ts';
  import Icon from '../../components/Icon.svelte';

  let { parts = $bindable() }: { parts: readonly PaymentPart[] } = $props();
</script>

<ul class="entries" aria-label="Parts so far">
  {#each parts as part (part)}
    <li class="entry">
      <span class="grow">{part.label}</span>
      <strong class="num">{part.amount.format()}</strong>
      <button
        type="button"
        class="button icon"
        aria-label="Remove the {part.amount} by {part.label}"
        onclick={() => (parts = parts.filter((other) => other !== part))}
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
</style>
