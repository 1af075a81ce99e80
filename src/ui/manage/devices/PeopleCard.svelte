<!-- @component Who is selling on this device, and handing it to a helper. -->
<script lang="ts">
  import { StaffDesk } from '../../../app/people/staff-desk.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { lockOf } from '../../lock/shop-lock.ts';
  import { useRouter } from '../../routing/router.svelte.ts';
  import Card from '../shared/Card.svelte';
  import ChoosePinDialog from '../shared/ChoosePinDialog.svelte';
  import PersonDialog from './PersonDialog.svelte';

  const [shop, router, notices] = [useShop(), useRouter(), useNotices()];
  const [lock, desk] = [lockOf(shop), new StaffDesk(shop.context.store)];
  const staffing = live(({ context }) => new StaffDesk(context.store).current());
  let open = $state<'person' | 'pin'>();
  const onclose = () => (open = undefined);

  async function handToHelper() {
    if ((await lock.state()) === 'no-pin') return void (open = 'pin');
    await lock.handToHelper();
    router.go('#/manage/till');
    notices.toast('The till is open, and the rest is locked.');
  }
</script>

{#if staffing.value}
  {const { person, people, isWithHelper } = $derived(staffing.value)}
  <Card
    title="People"
    text="Sales, refunds and drawers record who made them, so reports and tips can be split by person."
  >
    {#if people.length > 0}
      <ul class="entries">
        {#each people as name (name)}
          <li class="entry">
            <span class="grow">{name}</span>
            {#if name === person}<span class="badge ok">Selling now</span>{/if}
            <button
              type="button"
              class="button icon"
              aria-label="Take {name} off this list"
              onclick={() => notices.attempt(() => desk.forget(name))}
            >
              <Icon name="close" size={16} />
            </button>
          </li>
        {/each}
      </ul>
    {/if}
    <div class="row tight">
      <button type="button" class="button" onclick={() => (open = 'person')}>
        <Icon name="user" /> Say who is selling
      </button>
      <button type="button" class="button" onclick={() => notices.attempt(handToHelper)}>
        <Icon name="lock" /> Hand to a helper
      </button>
    </div>
    <p class="muted small">A helper can sell. Refunds, prices, reports and the rest need your PIN.</p>
    {#if isWithHelper}
      <div class="row tight between notice">
        <p>On this device the till opens without the PIN.</p>
        <button
          type="button"
          class="button small"
          onclick={() => notices.attempt(() => lock.takeBackFromHelper(), 'The till needs the PIN again.')}
        >
          Lock the till too
        </button>
      </div>
    {/if}
  </Card>

  {#if open === 'person'}
    <PersonDialog staffing={staffing.value} {onclose} />
  {:else if open === 'pin'}
    <ChoosePinDialog
      reason="It keeps a helper out of refunds, prices and reports. You type it to come back."
      submitLabel="Lock and hand over"
      onset={handToHelper}
      {onclose}
    />
  {/if}
{/if}
