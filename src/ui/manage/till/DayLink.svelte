<!-- @component Says whether the cash drawer's day is open, and leads to it. -->
<script lang="ts">
  import { CashDrawer } from '../../../app/till/cash-drawer.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import Icon from '../../components/Icon.svelte';

  /** `isShort` leaves only the icon in sight, for a heading that has no room for more. */
  const { isShort }: { isShort: boolean } = $props();
  const day = live(({ context }) => new CashDrawer(context.store).current());
</script>

{#if !day.loading}
  <a class={['chip', { short: isShort }]} href="#/manage/till/day">
    <Icon name="cash" size={18} />
    <span class={{ 'visually-hidden': isShort }}>{day.value ? 'Close the day' : 'Open the day'}</span>
  </a>
{/if}

<style>
  .short {
    gap: 0;
    padding: 0;
  }
</style>
