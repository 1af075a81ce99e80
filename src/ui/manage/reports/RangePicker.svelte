<!-- @component Chooses the days to report on. They live in the address, so a report can be bookmarked. -->
<script lang="ts">
  import { DateRange } from '../../../domain/reports/date-range.ts';
  import { addDays, addMonths, formatDay, type Day } from '../../../domain/shared/calendar.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import Icon from '../../components/Icon.svelte';
  import { useRouter } from '../../routing/router.svelte.ts';

  const { today, range }: { today: Day; range?: DateRange } = $props();
  const router = useRouter();
  const settings = useSettings();
  let isChoosing = $state(false);
  let typed = $state({ from: '', to: '' });

  const presets = $derived({
    Today: DateRange.daysUpTo(today, 1),
    Yesterday: DateRange.daysUpTo(addDays(today, -1), 1),
    '7 days': DateRange.daysUpTo(today, 7),
    '30 days': DateRange.daysUpTo(today, 30),
    'This month': DateRange.monthOf(today),
    'Last month': DateRange.monthOf(addMonths(today, -1)),
    'Last quarter': DateRange.quarterOf(addMonths(today, -3)),
    'This year': DateRange.yearOf(today),
  });
  const wording = $derived(range ? [...new Set([range.from, range.to])].map(formatDay).join(' to ') : 'Choose days');

  function choose() {
    typed = { from: range?.from ?? today, to: range?.to ?? today };
    isChoosing = true;
  }

  function show({ from, to }: DateRange) {
    router.setQuery({ from, to });
    isChoosing = false;
  }
</script>

<div class="picker">
  <button type="button" class="button" aria-haspopup="dialog" onclick={choose}>
    <Icon name="calendar" size={18} />
    <span class="visually-hidden">Days:</span>
    {wording}
  </button>
  <div class="chips" role="group" aria-label="Usual ranges">
    {#each Object.entries(presets) as [label, preset] (label)}
      <button type="button" class="chip" aria-pressed={range?.equals(preset) ?? false} onclick={() => show(preset)}>
        {label}
      </button>
    {/each}
  </div>
</div>

{#if isChoosing}
  <Dialog title="Choose days" onclose={() => (isChoosing = false)}>
    <Form action={() => show(new DateRange(typed.from, typed.to))}>
      <div class="columns short">
        <Field label="First day" name="from" type="date" bind:value={typed.from} />
        <Field label="Last day" name="to" type="date" bind:value={typed.to} />
      </div>
      <p class="muted small">Days begin and end in the shop’s time zone, {settings().timeZone}.</p>
      {#snippet footer()}<button class="button primary large">Show report</button>{/snippet}
    </Form>
  </Dialog>
{/if}

<style>
  .picker {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
    justify-content: space-between;
  }
</style>
