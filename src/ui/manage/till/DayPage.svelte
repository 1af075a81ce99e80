<!-- @component The cash drawer: opening the day with a float, closing it with a count, and the days gone by. -->
<script lang="ts">
  import { dateChecked } from '../../../app/checkout/date-check.ts';
  import { CashDrawer } from '../../../app/till/cash-drawer.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import PageHeader from '../../components/PageHeader.svelte';
  import { useOwnerApproval } from '../../lock/owner-approval.ts';
  import { useRouter } from '../../routing/router.svelte.ts';
  import ClosingBackup from '../backup/ClosingBackup.svelte';
  import CashMovementDialog from './CashMovementDialog.svelte';
  import ClosedDays from './ClosedDays.svelte';
  import DrawerFigures from './DrawerFigures.svelte';
  import { useFeatures } from './features.ts';
  import OpenDay from './OpenDay.svelte';

  const drawer = new CashDrawer(dateChecked(useShop().context));
  const router = useRouter();
  const notices = useNotices();
  const [has, owner] = [useFeatures(), useOwnerApproval()];
  const current = live(({ context }) => new CashDrawer(context.store).current());
  const closed = live(({ context }) => new CashDrawer(context.store).closedDays());
  const sinceClosing = live(({ context }) => new CashDrawer(context.store).sinceClosing());
  const likely = live(({ context }) => new CashDrawer(context.store).likelyFloat());
  // In two steps, because each new answer is another object, which would wipe out a float that is being typed.
  const likelyFloat = $derived(likely.value?.toJSON().amount ?? '');
  let float = $derived(likelyFloat);
  let hasJustClosed = $state(false);
  let isMovingCash = $state(false);

  async function open() {
    await drawer.open(float);
    notices.toast('The day is open.');
    router.go('#/manage/till');
  }
</script>

<div class="stack">
  <PageHeader title="Cash drawer" back={{ href: '#/manage/till', label: 'Till' }}>
    {#if has('drawerMovements')}
      <button type="button" class="button" onclick={() => (isMovingCash = true)}>Cash in or out</button>
    {/if}
  </PageHeader>
  {#if hasJustClosed && !current.value && !owner.isNeeded}<ClosingBackup />{/if}
  <div class="columns">
    <section class="card stack">
      <Loaded query={current}>
        {#snippet children(day)}<OpenDay {day} onclosed={() => (hasJustClosed = true)} />{/snippet}
        {#snippet missing()}
          <h2>Open the day</h2>
          {#if sinceClosing.value}
            <p class="muted">Cash has moved while no day was open.</p>
            <DrawerFigures day={sinceClosing.value} />
          {/if}
          <Form action={open}>
            <Field
              label="Float"
              name="float"
              inputmode="decimal"
              autocomplete="off"
              hint="The cash in the drawer now. From here on, the till keeps count of what should be in it."
              bind:value={float}
            />
            {#snippet footer()}<button class="button primary large">Open the day</button>{/snippet}
          </Form>
        {/snippet}
      </Loaded>
    </section>
    {#if closed.value?.length && !owner.isNeeded}<ClosedDays days={closed.value} />{/if}
  </div>
</div>

{#if isMovingCash}<CashMovementDialog onclose={() => (isMovingCash = false)} />{/if}

<style>
  .columns {
    --column: 20rem;

    grid-template-columns: repeat(auto-fit, minmax(min(100%, var(--column)), 30rem));
  }

  @media (min-width: 48rem) {
    .columns {
      grid-template-columns: repeat(2, minmax(0, 30rem));
    }
  }
</style>
