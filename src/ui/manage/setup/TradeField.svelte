<script lang="ts">
  import { TRADES, type TradeName } from '../../../app/office/trades.ts';
  import { FEATURE_WORDS } from '../settings/feature-words.ts';

  let { trade = $bindable() }: { trade: TradeName } = $props();
  const turnedOn = $derived(
    TRADES[trade].settings.features.map((feature) => FEATURE_WORDS[feature].label.toLowerCase()),
  );
  const id = $props.id();
</script>

<fieldset aria-describedby={id}>
  <legend>What do you sell?</legend>
  <div class="row tight">
    {#each Object.entries(TRADES) as [name, { label }] (name)}
      <label class="chip"><input type="radio" name="trade" value={name} bind:group={trade} /> {label}</label>
    {/each}
  </div>
  <p {id} class="muted small">
    {turnedOn.length > 0
      ? `Turns on ${new Intl.ListFormat('en-GB').format(turnedOn)}.`
      : 'A plain till, with no extras.'}
  </p>
</fieldset>

<style>
  legend {
    font-size: var(--text-sm);
    font-weight: var(--weight-medium);
  }

  p {
    margin-top: var(--space-2);
  }
</style>
