<!-- @component Breaks the demo's gateway or a channel on purpose, to show how the shop copes. -->
<script lang="ts">
  import type { GatewayFault } from '../../../app/faults.ts';
  import { STANDARD_CHANNELS } from '../../../domain/notifications/routing.ts';
  import { observe } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Checkbox from '../../components/Checkbox.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import Card from '../shared/Card.svelte';
  import { channelLabel } from '../shared/channel-label.ts';

  const GATEWAY_FAULTS: readonly { fault: GatewayFault; label: string; outcome: string }[] = [
    { fault: 'none', label: 'Works', outcome: 'Payments go through as usual.' },
    {
      fault: 'slow',
      label: 'Is slow',
      outcome: 'Stock is held meanwhile, and a second tap on Pay charges nothing more.',
    },
    { fault: 'decline', label: 'Declines', outcome: 'Stock, code and points are released, and the cart is kept.' },
    {
      fault: 'lose-answer',
      label: 'Loses its answer',
      outcome: 'The money is taken but the shop does not hear. It asks again, and never charges twice.',
    },
  ];

  const faults = observe(useShop().context.faults);
</script>

<div class="stack">
  <PageHeader
    title="Try a failure"
    text="Break something, then buy with a simulated method and watch the shop cope. It lasts in this tab until you reload."
  >
    <a class="button primary" href="#/">Go shopping</a>
  </PageHeader>
  <div class="columns">
    <Card title="The payment gateway">
      <div class="stack tight" role="radiogroup" aria-label="The payment gateway">
        {#each GATEWAY_FAULTS as { fault, label, outcome } (fault)}
          <label class="choice">
            <input
              type="radio"
              name="gateway"
              checked={faults().gateway === fault}
              onchange={() => (faults().gateway = fault)}
            />
            <span class="grow">{label} <span class="muted small">{outcome}</span></span>
          </label>
        {/each}
      </div>
    </Card>
    <Card
      title="Channels"
      text="A failing channel stops neither the others nor the order. Its messages wait to be tried again."
    >
      <div>
        {#each STANDARD_CHANNELS as name (name)}
          <Checkbox
            label="{channelLabel(name)} fails"
            bind:checked={() => faults().isFailing(name), (isOn) => faults().setFailing(name, isOn)}
          />
        {/each}
      </div>
      <div><a class="button small" href="#/manage/notifications?view=failed">See failed messages</a></div>
    </Card>
  </div>
</div>

<style>
  .columns {
    --column: 20rem;
  }
</style>
