<!-- @component The camera at the till. It stays on for one item after another, and shows what has been rung up. -->
<script lang="ts">
  import type { PricedTicket } from '../../../app/till/priced-ticket.ts';
  import CameraDialog from '../../camera/CameraDialog.svelte';
  import { explain } from '../../components/explain.ts';
  import { counted } from '../shared/counted.ts';
  import ChargeButton from './ChargeButton.svelte';

  interface Props {
    sale: PricedTicket;
    onscan: (code: string) => Promise<void>;
    oncharge: () => void;
    onclose: () => void;
  }

  const LINES_SHOWN = 3;

  const { sale, onscan, oncharge, onclose }: Props = $props();
  let problem = $state<string>();

  async function ringUp(code: string) {
    problem = undefined;
    await onscan(code).catch((error: unknown) => (problem = explain(error)));
  }
</script>

<CameraDialog onscan={ringUp} {onclose}>
  {#if problem}<p class="notice bad" role="alert">{problem}</p>{/if}
  {#if sale.ticket.isEmpty}
    <p class="muted">Hold the barcode steady, about a hand’s width away.</p>
  {:else}
    <div class="small" role="status">
      {#each sale.quote.lines.slice(-LINES_SHOWN) as { quantity, name }, index (index)}
        <p class="one-line">{quantity} × {name}</p>
      {/each}
      <p class="muted">{counted(sale.ticket.unitCount, 'item')} in all. Show the next one, or charge.</p>
    </div>
  {/if}
  <ChargeButton {sale} onclick={oncharge} />
</CameraDialog>
