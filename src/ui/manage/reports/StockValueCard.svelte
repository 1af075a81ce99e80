<script lang="ts">
  import { stockReport } from '../../../app/reports/stock-report.ts';
  import { DateRange } from '../../../domain/reports/date-range.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import Loaded from '../../components/Loaded.svelte';
  import { counted } from '../shared/counted.ts';
  import BarList from './BarList.svelte';
  import ReportCard from './ReportCard.svelte';

  const query = live((shop) => stockReport(shop.context.store));
</script>

<Loaded {query}>
  {#snippet children({ day, atCost, withoutCost, table })}
    <ReportCard
      {table}
      range={new DateRange(day, day)}
      empty="No counted product is in stock."
      note={withoutCost > 0 ? `Left out: ${counted(withoutCost, 'product')} with no cost.` : undefined}
    >
      <p><span class="figure">{atCost.format()}</span></p>
      <p class="muted small">What is in stock today, at cost.</p>
      <BarList {table} />
    </ReportCard>
  {/snippet}
</Loaded>
