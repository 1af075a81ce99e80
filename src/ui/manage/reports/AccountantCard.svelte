<!-- @component One tap saves a quarter's sales, refunds, tax and payments as one zip. -->
<script lang="ts">
  import { DateRange } from '../../../domain/reports/date-range.ts';
  import { addMonths, type Day } from '../../../domain/shared/calendar.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { saveFile } from '../../components/save-file.ts';
  import Card from '../shared/Card.svelte';

  const { today, range }: { today: Day; range: DateRange } = $props();
  const [shop, notices] = [useShop(), useNotices()];
  const [last, present] = $derived([DateRange.quarterOf(addMonths(today, -3)), DateRange.quarterOf(today)]);
  const nameOf = ({ to }: DateRange) => `Q${Number(to.slice(5, 7)) / 3} ${to.slice(0, 4)}`;
  let isBusy = $state(false);

  async function save({ from, to }: DateRange) {
    if (isBusy) return;
    isBusy = true;
    await notices.attempt(async () => {
      const { blob, fileName } = await (await shop.context.transfer()).export({ from, to });
      saveFile(blob, fileName);
    });
    isBusy = false;
  }
</script>

{#snippet offer(label: string, days: DateRange, look?: string)}
  <button type="button" class={['button', look]} aria-disabled={isBusy} onclick={() => save(days)}>
    <Icon name="download" size={18} />
    {label}
  </button>
{/snippet}

<Card title="For your accountant" text="Sales, refunds, tax by rate and payments, as spreadsheets in one zip file.">
  <div class="row tight">
    {@render offer(`Last quarter, ${nameOf(last)}`, last, 'primary')}
    {@render offer(`${nameOf(present)} so far`, present)}
    {@render offer('The days in this report', range)}
  </div>
</Card>
