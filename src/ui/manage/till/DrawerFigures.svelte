<script lang="ts">
  import type { TillDay } from '../../../domain/till/till-day.ts';

  const { day }: { day: TillDay } = $props();
  const figures = $derived({
    Float: day.state.float,
    'Cash sales': day.state.cashIn,
    'Cash refunds': day.state.cashOut,
    'Expected cash': day.expected,
    Counted: day.state.counted,
    Difference: day.difference,
  });
</script>

<dl class="stack tight">
  {#each Object.entries(figures) as [label, amount] (label)}
    {#if amount}
      <div class={['row between', { sum: label === 'Expected cash' }]}>
        <dt>{label}</dt>
        <dd class="num">{amount.format()}</dd>
      </div>
    {/if}
  {/each}
</dl>

<style>
  .sum {
    padding-top: var(--space-2);
    border-top: 1px solid var(--line);
    font-weight: 600;
  }
</style>
