<script lang="ts">
  import { Reports } from '../../../app/reports/reports.ts';
  import { DateRange } from '../../../domain/reports/date-range.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import Loaded from '../../components/Loaded.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import { useRouter } from '../../routing/router.svelte.ts';
  import AccountantCard from './AccountantCard.svelte';
  import AuditCard from './AuditCard.svelte';
  import BarList from './BarList.svelte';
  import ColumnChart from './ColumnChart.svelte';
  import Headlines from './Headlines.svelte';
  import MarginCard from './MarginCard.svelte';
  import RangePicker from './RangePicker.svelte';
  import ReportCard from './ReportCard.svelte';
  import StockValueCard from './StockValueCard.svelte';

  const USUAL_DAYS = 30;

  const router = useRouter();
  const settings = useSettings();
  const now = live((shop) => shop.now());
  const found = live(async (shop) => {
    const { query } = router.route;
    const usual = DateRange.daysUpTo((await shop.now()).day, USUAL_DAYS);
    return new Reports(await shop.salesContext()).between(query.get('from') ?? usual.from, query.get('to') ?? usual.to);
  });
</script>

<div class="stack">
  <PageHeader title="Reports" />
  {#if now.value}<RangePicker today={now.value.day} range={found.value?.report.range} />{/if}
  <Loaded query={found}>
    {#snippet children({ report, tables, extras, hasSubscriptions })}
      {const { range } = $derived(report)}
      <div class="stack" data-report-range="{range.from}/{range.to}">
        <Headlines {report} />
        <ReportCard table={tables.days} {range}>
          {#if range.length > 1}<ColumnChart {report} />{/if}
        </ReportCard>
        {#if now.value}<AccountantCard today={now.value.day} {range} />{/if}
        <p class="muted small">
          Takings include tax, and are net of discounts and refunds. Products and categories leave out shipping.
        </p>
        <div class="columns">
          {#each [tables.products, tables.categories, tables.methods] as table (table.title)}
            <ReportCard {table} {range}><BarList {table} /></ReportCard>
          {/each}
          {#if settings().features.includes('costs')}
            <MarginCard {report} table={tables.margin} />
            <StockValueCard />
          {/if}
          {#each [...extras, tables.tax, tables.totals, ...(hasSubscriptions ? [tables.recurring] : [])] as table (table.title)}
            <ReportCard {table} {range} />
          {/each}
        </div>
      </div>
    {/snippet}
  </Loaded>
  <AuditCard />
</div>

<style>
  .columns {
    --column: 26rem;

    align-items: stretch;
  }
</style>
