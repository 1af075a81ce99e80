<script lang="ts">
  import type { TillDay } from '../../../domain/till/till-day.ts';
  import When from '../../components/When.svelte';

  const { day }: { day: TillDay } = $props();
  const {
    float,
    cashIn,
    cashOut,
    counted,
    isBetweenDays,
    handedBack = [],
    movements = [],
    openedBy,
    closedBy,
  } = $derived(day.state);
  const figures = $derived({
    Float: isBetweenDays ? undefined : float,
    'Cash sales': cashIn,
    'Cash refunds': cashOut,
    'Cash handed back': day.cashHandedBack.isZero ? undefined : day.cashHandedBack,
    'Paid in': day.moved('in').isZero ? undefined : day.moved('in'),
    'Paid out': day.moved('out').isZero ? undefined : day.moved('out'),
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
{#if movements.length > 0}
  <ul class="list small" aria-label="Cash in and out">
    {#each movements as { direction, amount, reason, at, servedBy }, index (index)}
      <li>
        <span class="grow">
          <bdi>{reason}</bdi>
          <span class="muted"><When {at} />{servedBy?.person ? ` · ${servedBy.person}` : ''}</span>
        </span>
        <span class="num">{direction === 'in' ? '+' : '−'}{amount.format()}</span>
      </li>
    {/each}
  </ul>
{/if}
{#if openedBy?.person || closedBy?.person}
  <p class="muted small">
    {#if openedBy?.person}Opened by {openedBy.person}.{/if}
    {#if closedBy?.person}Closed by {closedBy.person}.{/if}
  </p>
{/if}
{#if elsewhere.length > 0}
  <p class="muted small">
    Also handed back: {elsewhere.map(({ label, amount }) => `${amount} by ${label}`).join(', ')}.
  </p>
{/if}

<style>
  li {
    display: flex;
    gap: var(--space-3);
    padding-block: var(--space-2);
  }

  .sum {
    padding-top: var(--space-2);
    border-top: 1px solid var(--line);
    font-weight: 600;
  }
</style>
