<script lang="ts">
  import { startingSettings } from '../../../app/office/first-settings.ts';
  import type { TradeName } from '../../../app/office/trades.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import { currencyChoices, SHIPPING_CHOICES, timeZoneChoices } from '../settings/choices.ts';
  import CertifiedTillNotice from './CertifiedTillNotice.svelte';
  import CountryField from './CountryField.svelte';
  import { guessFirstSettings, usualSettingsIn } from './suggestions.ts';
  import TradeField from './TradeField.svelte';

  const TAX_CHOICES = [
    { value: 'added', label: 'Added' },
    { value: 'included', label: 'Included' },
  ];

  const shop = useShop();
  const guess = guessFirstSettings(Intl.DateTimeFormat().resolvedOptions().timeZone);
  const typed = $state({ ...guess });
  const isRateKnown = $derived(usualSettingsIn(typed.country).taxRate !== '');
  let name = $state('');
  let trade = $state<TradeName>('other');

  async function start() {
    await shop.startOwnShop(startingSettings(name, typed, trade));
  }
</script>

<Form class="card stack" action={start} autocomplete="off">
  <Field label="Shop name" name="name" required bind:value={name} />
  <TradeField bind:trade />
  <CountryField {typed} onsuggest={(changes) => Object.assign(typed, changes)} />
  <CertifiedTillNotice country={typed.country} />
  <div class="columns">
    <Field
      label="Currency"
      name="currency"
      options={currencyChoices()}
      hint="The first sale fixes it."
      bind:value={typed.currency}
    />
    <Field label="Time zone" name="timeZone" options={timeZoneChoices(guess.timeZone)} bind:value={typed.timeZone} />
  </div>
  <div class="columns short">
    <Field
      label="Tax is"
      name="pricesIncludeTax"
      options={TAX_CHOICES}
      hint={typed.pricesIncludeTax ? 'In your prices.' : 'On top of your prices.'}
      bind:value={
        () => (typed.pricesIncludeTax ? 'included' : 'added'),
        (value) => (typed.pricesIncludeTax = value === 'included')
      }
    />
    <Field
      label="Tax rate (%)"
      name="taxRate"
      inputmode="decimal"
      required
      hint="{isRateKnown ? 'The usual rate there' : 'The rate that you charge'}. 0 if you charge none."
      bind:value={typed.taxRate}
    />
  </div>
  <Field
    label="Shipping"
    name="shipping"
    options={SHIPPING_CHOICES.filter(({ value }) => value !== 'weight')}
    bind:value={typed.shipping}
  />
  {#if typed.shipping !== 'collection'}
    <div class="columns short">
      <Field label="First item" name="shippingBase" inputmode="decimal" bind:value={typed.shippingBase} />
      <Field
        label="Each further item"
        name="shippingPerFurtherUnit"
        inputmode="decimal"
        bind:value={typed.shippingPerFurtherUnit}
      />
    </div>
  {/if}
  {#snippet footer(busy)}<button class="button primary large" aria-disabled={busy}>Open my shop</button>{/snippet}
</Form>
