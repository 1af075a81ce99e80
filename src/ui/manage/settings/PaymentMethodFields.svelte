<script lang="ts">
  import { live } from '../../bridge/live.svelte.ts';
  import Checkbox from '../../components/Checkbox.svelte';
  import Field from '../../components/Field.svelte';
  import { withMember } from '../shared/with-member.ts';
  import type { SettingsEdits } from './settings-edits.svelte.ts';

  const { edits }: { edits: SettingsEdits } = $props();
  const registered = live(async (shop) => {
    const { paymentMethods } = await shop.context.salesServices();
    return paymentMethods.names.map((name) => ({ name, ...paymentMethods.get(name) }));
  });
  const methods = $derived(
    registered.value?.filter(({ simulated }) => !simulated || edits.value('simulatedPayments')) ?? [],
  );
  const disabled = $derived(edits.value('disabledPayments'));
  const fees = $derived(edits.value('fees'));
</script>

<Checkbox
  label="Offer simulated payments"
  hint="For trying things out: no money moves, yet their orders count as paid."
  bind:checked={() => edits.value('simulatedPayments'), (simulatedPayments) => edits.choose({ simulatedPayments })}
/>
<ul class="list">
  {#each methods as { name, label, simulated, fee = '0' } (name)}
    <li class="row">
      <div class="grow">
        <Checkbox
          label={simulated ? `${label} (simulated)` : label}
          bind:checked={
            () => !disabled.includes(name),
            (isOn) => edits.choose({ disabledPayments: withMember(disabled, name, !isOn) })
          }
        />
      </div>
      <div class="fee">
        <Field
          label="Fee (%)"
          aria-label="Fee (%) for {label}"
          name="fees.{name}"
          inputmode="decimal"
          bind:value={() => fees[name] ?? fee, (text = '') => edits.choose({ fees: { ...fees, [name]: text } })}
        />
      </div>
    </li>
  {/each}
</ul>
<p class="muted small">A fee is your own cost. It shows in reports, and is never charged to the customer.</p>

<style>
  li {
    padding-block: var(--space-2);
  }

  .fee {
    flex: 0 0 8.5rem;
  }

  .fee > :global(*) {
    grid-template-columns: auto minmax(0, 1fr);
    column-gap: var(--space-2);
    align-items: center;
  }

  .fee :global(p) {
    grid-column: 1 / -1;
  }
</style>
