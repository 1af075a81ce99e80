<script lang="ts">
  import { formatDay } from '../../../domain/shared/calendar.ts';
  import type { TillDay } from '../../../domain/till/till-day.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import Pager from '../../components/Pager.svelte';
  import When from '../../components/When.svelte';
  import { href } from '../../routing/route.ts';
  import { useRouter } from '../../routing/router.svelte.ts';
  import DrawerFigures from './DrawerFigures.svelte';
  import { verdictOn } from './verdict.ts';

  const PAGE_SIZE = 14;

  const { days }: { days: readonly TillDay[] } = $props();
  const settings = useSettings();
  const router = useRouter();
  const shown = $derived(days.slice((router.route.page - 1) * PAGE_SIZE).slice(0, PAGE_SIZE));
</script>

<section class="card stack tight">
  <h2>Past days</h2>
  <div class="list">
    {#each shown as day, index (day.state.id)}
      {const { closedAt, isBetweenDays } = $derived(day.state)}
      {const { from, to } = $derived(day.span(settings().timeZone))}
      <details open={index === 0}>
        <summary>
          {formatDay(from)}{to === from ? '' : ` – ${formatDay(to)}`}
          {#if isBetweenDays}<span class="badge">No day open</span>{/if}
          {#if day.difference}
            {const { text, tone } = $derived(verdictOn(day.difference))}
            <span class={['badge', tone]}>{text}</span>
          {/if}
        </summary>
        <DrawerFigures {day} />
        <p class="row between small">
          {#if closedAt}<span class="muted">{isBetweenDays ? 'Until' : 'Closed'} <When at={closedAt} /></span>{/if}
          <a class="button small" href={href(['manage', 'reports'], { from, to })}>See the report</a>
        </p>
      </details>
    {/each}
  </div>
  <Pager total={days.length} size={PAGE_SIZE} />
</section>

<style>
  details {
    padding-block: var(--space-1);
  }

  .badge {
    float: right;
  }

  p {
    padding-block: var(--space-3);
  }
</style>
