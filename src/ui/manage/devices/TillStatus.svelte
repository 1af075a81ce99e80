<!-- @component One quiet line at the till: who is selling, and whether the sales have left this device. -->
<script lang="ts">
  import { StaffDesk } from '../../../app/people/staff-desk.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import Icon from '../../components/Icon.svelte';
  import PersonDialog from './PersonDialog.svelte';

  const staffing = live(({ context }) => new StaffDesk(context.store).current());
  const namesPeople = $derived(Boolean(staffing.value?.people.length || staffing.value?.isWithHelper));
  let isChoosing = $state(false);
</script>

{#if namesPeople}
  <div class="row tight">
    <button type="button" class="button quiet small" aria-haspopup="dialog" onclick={() => (isChoosing = true)}>
      <Icon name="user" size={16} />
      {staffing.value?.person ?? 'Who is selling?'}
    </button>
  </div>
{/if}

{#if isChoosing && staffing.value}<PersonDialog staffing={staffing.value} onclose={() => (isChoosing = false)} />{/if}
