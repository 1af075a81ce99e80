<script lang="ts">
  import type { TillDay } from '../../../domain/till/till-day.ts';

  const { day }: { day: TillDay } = $props();
  const { float, cashIn, cashOut, counted, isBetweenDays, handedBack = [] } = $derived(day.state);
  const figures = $derived({
    Float: isBetweenDays ? undefined : float,
    'Cash sales': cashIn,
    'Cash refunds': cashOut,
    'Cash handed back': day.cashHandedBack.isZero ? undefined : day.cashHandedBack,
    [isBetweenDays ? 'Net cash' : 'Expected cash']: day.expected,
    Counted: counted,
    Difference: day.difference,
  });
  const elsewhere = $derived(handedBack.filter(({ inDrawer }) => !inDrawer));
</script>

<dl class="stack tight">
  {#each Object.entries(figures) as [label, amount] (label)}
    {#if amount}
      <div class={['row between', { sum: label === 'Expected cash' || label === 'Net cash' }]}>
        <dt>{label}</dt>
        <dd class="num">{amount.format()}</dd>
      </div>
    {/if}
  {/each}
</dl>
{#if elsewhere.length > 0}
  <p class="muted small">
    Also handed back: {elsewhere.map(({ label, amount }) => `${amount} by ${label}`).join(', ')}.
  </p>
{/if}

<style>
  .sum {
    padding-top: var(--space-2);
    border-top: 1px solid var(--line);
    font-weight: 600;
  }
</style>
