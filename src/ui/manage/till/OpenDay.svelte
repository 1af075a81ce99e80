<script lang="ts">
  import { dateChecked } from '../../../app/checkout/date-check.ts';
  import { CashDrawer } from '../../../app/till/cash-drawer.ts';
  import type { TillDay } from '../../../domain/till/till-day.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import When from '../../components/When.svelte';
  import DrawerFigures from './DrawerFigures.svelte';
  import { verdictOn } from './verdict.ts';

  const { day, onclosed }: { day: TillDay; onclosed: () => void } = $props();
  const drawer = new CashDrawer(dateChecked(useShop().context));
  const notices = useNotices();
  let counted = $state('');
  const difference = live(({ context }) => new CashDrawer(context.store).differenceFrom(counted));

  async function close() {
    const count = counted;
    const message = `${verdictOn(await drawer.differenceFrom(count)).text}. A closed day cannot be changed.`;
    if (!(await notices.confirm({ title: 'Close the day?', message, confirmLabel: 'Close the day' }))) return false;
    notices.toast(`The day is closed. ${verdictOn(await drawer.close(count)).text}.`);
    onclosed();
    return true;
  }
</script>

<h2>Open since <When at={day.state.openedAt} /></h2>
<DrawerFigures {day} />
<Form action={close} draft={day.state.id}>
  <Field
    label="Counted cash"
    name="counted"
    inputmode="decimal"
    autocomplete="off"
    hint="Everything in the drawer, the float too."
    bind:value={counted}
  />
  <div role="status">
    {#if difference.value}
      {const { text, tone } = $derived(verdictOn(difference.value))}
      <p class={['notice', tone]}>{text}</p>
    {/if}
  </div>
  {#snippet footer()}<button class="button primary large">Count and close</button>{/snippet}
</Form>

<style>
  div:not(:has(p)) {
    margin-top: calc(-1 * var(--space-4));
  }
</style>
