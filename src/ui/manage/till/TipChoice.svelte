<!-- @component The tip, on the payment sheet. A sale without one needs no tap here. -->
<script lang="ts">
  import type { PricedTicket } from '../../../app/till/priced-ticket.ts';
  import { Percentage } from '../../../domain/money/percentage.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import Form from '../../components/Form.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { useTill } from './live-sale.ts';
  import { refuseScanned } from './scans.ts';

  const USUAL = ['10', '15', '20'].map((value) => new Percentage(value));

  const { sale }: { sale: PricedTicket } = $props();
  const { browsing } = useShop();
  const till = useTill();
  const notices = useNotices();
  const { tip, total } = $derived(sale.bill);
  const chosen = $derived(tip.isZero ? undefined : USUAL.find((share) => share.of(total).equals(tip)));
  let typed = $state<string>();

  const choose = (share?: Percentage) => notices.attempt(() => till.setTip(share?.of(total).toJSON().amount ?? '0'));

  async function saveTyped() {
    await refuseScanned(browsing, 'tip', typed);
    await till.setTip(typed ?? '');
    typed = undefined;
  }
</script>

<div class="stack tight">
  <div class="tips" role="group" aria-label="Tip">
    <button type="button" class="chip" aria-pressed={tip.isZero} onclick={() => choose()}>No tip</button>
    {#each USUAL as share (share)}
      <button type="button" class="chip" aria-pressed={share === chosen} onclick={() => choose(share)}>{share}</button>
    {/each}
    <button
      type="button"
      class="chip"
      aria-label="Other tip"
      aria-pressed={!tip.isZero && !chosen}
      onclick={() => (typed = tip.isZero ? '' : tip.toJSON().amount)}
    >
      Other
    </button>
  </div>
  <!-- The line is always there, so that choosing a tip moves no button that pays. -->
  <p class="muted small" role="status">{tip.isZero ? `${total} and no tip` : `${total} and a tip of ${tip}`}</p>
</div>

{#if typed !== undefined}
  <Dialog title="Tip" onclose={() => (typed = undefined)}>
    <Form action={saveTyped} draft={false}>
      <Field label="Amount of the tip" name="tip" inputmode="decimal" autocomplete="off" bind:value={typed} />
      {#snippet footer()}<button class="button primary large">Add tip</button>{/snippet}
    </Form>
  </Dialog>
{/if}

<style>
  .tips {
    display: flex;
    gap: var(--space-1);
  }

  .chip {
    flex: 1 1 auto;
    padding-inline: var(--space-1);
  }
</style>
