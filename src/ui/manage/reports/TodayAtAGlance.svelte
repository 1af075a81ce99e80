<!-- @component Today's takings, beside those of the last two weeks. -->
<script lang="ts">
  import { recentSales } from '../../../app/reports/reports.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import Loaded from '../../components/Loaded.svelte';
  import { href } from '../../routing/route.ts';
  import { counted } from '../shared/counted.ts';
  import ColumnChart from './ColumnChart.svelte';
  import SimulatedShare from './SimulatedShare.svelte';

  const recent = live(({ context: { store } }) => Promise.all([recentSales(store, 1), recentSales(store, 14)]));
</script>

<section class="card stack tight">
  <h2>Today</h2>
  <Loaded query={recent}>
    {#snippet children([today, fortnight])}
      {const { net, soldCount } = $derived(today.figure('total'))}
      <div class="row between">
        <p><span class="figure">{net.format()}</span> <span class="muted">from {counted(soldCount, 'sale')}</span></p>
        <a class="button small" href={href(['manage', 'reports'], { ...today.range })}>Today’s report</a>
      </div>
      <SimulatedShare report={today} />
      {#if !fortnight.isEmpty}<ColumnChart report={fortnight} height={140} />{/if}
    {/snippet}
  </Loaded>
</section>
