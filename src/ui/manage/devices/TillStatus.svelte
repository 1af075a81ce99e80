<!-- @component One quiet line at the till: who is selling, and whether the sales have left this device. -->
<script lang="ts">
  import { StaffDesk } from '../../../app/people/staff-desk.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import Icon from '../../components/Icon.svelte';
  import { liveIsShared } from './is-shared.ts';
  import { sharingScreen } from './load-sharing.ts';
  import PersonDialog from './PersonDialog.svelte';
  import UnlockedNotice from './UnlockedNotice.svelte';

  const staffing = live(({ context }) => new StaffDesk(context.store).current());
  const namesPeople = $derived(Boolean(staffing.value?.people.length || staffing.value?.isWithHelper));
  const isShared = liveIsShared();
  const loadSentLine = sharingScreen(({ SentLine }) => SentLine);
  let isChoosing = $state(false);
</script>

{#if namesPeople || isShared.value}
  <div class="row tight between">
    {#if namesPeople}
      <button type="button" class="button quiet small" aria-haspopup="dialog" onclick={() => (isChoosing = true)}>
        <Icon name="user" size={16} />
        {staffing.value?.person ?? 'Who is selling?'}
      </button>
    {/if}
    {#if isShared.value}
      {#await loadSentLine() then { default: SentLine }}
        <SentLine />
      {:catch}
        <p class="muted small">Sales stay on this device until it is online and reloaded.</p>
      {/await}
    {/if}
  </div>
{/if}

{#if staffing.value?.isWithHelper}<UnlockedNotice />{/if}

{#if isChoosing && staffing.value}<PersonDialog staffing={staffing.value} onclose={() => (isChoosing = false)} />{/if}

<style>
  div {
    min-height: var(--target);
    margin-block: calc(-1 * var(--space-2));
  }
</style>
