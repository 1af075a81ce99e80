<script lang="ts">
  import type { SalesReport } from '../../../domain/reports/sales-report.ts';
  import SimulatedShare from './SimulatedShare.svelte';

  const { report }: { report: SalesReport } = $props();
  const total = $derived(report.figure('total'));
  const figures = $derived({
    'Net takings': total.net.format(),
    Sales: total.soldCount.toLocaleString(),
    'Average sale': report.averageSale.format(),
    Refunds: total.refunded.format(),
  });
</script>

<dl>
  {#each Object.entries(figures) as [label, figure] (label)}
    <div class="card">
      <dt class="small">{label}</dt>
      <dd class="figure">{figure}</dd>
    </div>
  {/each}
</dl>
<SimulatedShare {report} />

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(max(9.5rem, 22%), 1fr));
    gap: var(--space-3);
  }

  .card {
    padding: var(--space-3) var(--space-4);
  }

  .card:first-child {
    border-color: transparent;
    background: var(--deep);
    color: var(--on-deep);
  }

  dd {
    overflow-wrap: anywhere;
  }
</style>
