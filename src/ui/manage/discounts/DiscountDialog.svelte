<!-- @component Makes a discount, or edits `promotion`. -->
<script lang="ts">
  import type { DiscountDesk } from '../../../app/office/discount-desk.ts';
  import { readTypedCount } from '../../../domain/money/typed-amount.ts';
  import type { Promotion } from '../../../domain/pricing/promotion.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import Checkbox from '../../components/Checkbox.svelte';
  import Field from '../../components/Field.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import FormDialog from '../shared/FormDialog.svelte';

  const { desk, promotion, onclose }: { desk: DiscountDesk; promotion?: Promotion; onclose: () => void } = $props();
  const settings = useSettings();
  const notices = useNotices();

  // svelte-ignore state_referenced_locally
  const saved = promotion?.toJSON();
  const typed = $state({
    code: saved?.code ?? '',
    automatic: saved?.automatic ?? false,
    active: saved?.active ?? true,
    measure: saved?.amount ? 'amount' : 'percentage',
    figure: saved?.amount ?? saved?.percentage ?? '',
    minOrder: saved?.minOrder ?? '',
    maxUses: String(saved?.maxUses || ''),
    maxUsesPerCustomer: String(saved?.maxUsesPerCustomer || ''),
    startsOn: saved?.startsOn ?? '',
    endsOn: saved?.endsOn ?? '',
  });
  const measures = $derived([
    { value: 'percentage', label: 'A percentage' },
    { value: 'amount', label: `An amount (${settings().currency})` },
  ]);

  function save() {
    const { measure, figure, minOrder, maxUses, maxUsesPerCustomer, ...terms } = typed;
    const data = {
      ...terms,
      [measure]: figure.trim() || '0',
      minOrder: minOrder.trim(),
      maxUses: readTypedCount(maxUses.trim() || '0'),
      maxUsesPerCustomer: readTypedCount(maxUsesPerCustomer.trim() || '0'),
    };
    return saved ? desk.revise(data) : desk.add(data);
  }

  async function remove(code: string) {
    const isSure = await notices.confirm({
      title: `Remove ${code}?`,
      message: 'This cannot be undone.',
      confirmLabel: 'Remove',
      danger: true,
    });
    if (!isSure) return;
    onclose();
    await notices.attempt(() => desk.remove(code), `Removed ${code}.`);
  }
</script>

<FormDialog
  title={saved?.code ?? 'New discount'}
  submitLabel="Save discount"
  success="Discount saved."
  action={save}
  {onclose}
>
  {#if !saved}
    <div class="row tight" role="radiogroup" aria-label="How it applies">
      <label class="chip">
        <input type="radio" name="automatic" value={false} bind:group={typed.automatic} /> With a code
      </label>
      <label class="chip">
        <input type="radio" name="automatic" value={true} bind:group={typed.automatic} /> Automatically
      </label>
    </div>
    <Field
      label={typed.automatic ? 'Name on the receipt' : 'Code'}
      name="code"
      autocapitalize="characters"
      required
      bind:value={typed.code}
    />
  {/if}
  <div class="columns short">
    <Field label="It takes off" name="measure" options={measures} bind:value={typed.measure} />
    <Field
      label={typed.measure === 'amount' ? 'Amount' : 'Percentage'}
      name={typed.measure}
      inputmode="decimal"
      required
      bind:value={typed.figure}
    />
  </div>
  <Field
    label={typed.automatic ? 'For a subtotal above' : 'Minimum subtotal'}
    name="minOrder"
    inputmode="decimal"
    optional
    bind:value={typed.minOrder}
  />
  <div class="columns short">
    <Field label="Uses in all" name="maxUses" inputmode="numeric" placeholder="No limit" bind:value={typed.maxUses} />
    <Field
      label="Uses a customer"
      name="maxUsesPerCustomer"
      inputmode="numeric"
      placeholder="No limit"
      bind:value={typed.maxUsesPerCustomer}
    />
  </div>
  <div class="columns short">
    <Field label="First day" name="startsOn" type="date" optional bind:value={typed.startsOn} />
    <Field label="Last day" name="endsOn" type="date" optional bind:value={typed.endsOn} />
  </div>
  <div class="row between">
    <Checkbox label="Switched on" bind:checked={typed.active} />
    {#if saved?.uses === 0}
      <button type="button" class="button quiet small danger" onclick={() => remove(saved.code)}> Remove </button>
    {/if}
  </div>
</FormDialog>
