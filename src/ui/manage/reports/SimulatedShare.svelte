<!-- @component Says how much of a report's takings is not real money. -->
<script lang="ts">
  import type { SalesReport } from '../../../domain/reports/sales-report.ts';

  const { report }: { report: SalesReport } = $props();
  const { net } = $derived(report.figure('simulated'));
</script>

{#if !net.size.isZero}
  <p class="muted small">{net.format()} of the takings came from simulated payments, which move no real money.</p>
{/if}
