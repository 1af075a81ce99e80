<!-- @component Says whether the cash drawer's day is open, and leads to it. -->
<script lang="ts">
  import { CashDrawer } from '../../../app/till/cash-drawer.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import Icon from '../../components/Icon.svelte';

  const day = live(({ context }) => new CashDrawer(context.store).current());
</script>

{#if !day.loading}
  <a class="chip" href="#/manage/till/day">
    <Icon name="cash" size={18} />
    {day.value ? 'Close the day' : 'Open the day'}
  </a>
{/if}
