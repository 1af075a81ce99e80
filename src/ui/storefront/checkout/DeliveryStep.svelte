<script lang="ts">
  import type { Address } from '../../../domain/customers/address.ts';
  import type { Handover } from '../../../domain/orders/order-terms.ts';
  import AddressFields from '../../components/AddressFields.svelte';
  import Icon from '../../components/Icon.svelte';
  import { typedAddress } from '../../components/typed-address.ts';
  import type { CheckoutDraft } from './checkout-draft.svelte.ts';

  interface Props {
    draft: CheckoutDraft;
    handovers: readonly Handover[];
    chosen: Handover;
    saved: readonly Address[];
  }

  const { draft, handovers, chosen, saved }: Props = $props();
</script>

<section class="stack">
  <h2 id="delivery">Delivery</h2>
  {#if handovers.length > 1}
    <div class="row tight" role="radiogroup" aria-labelledby="delivery">
      {#each handovers as handover (handover)}
        <label class="chip">
          <input
            type="radio"
            name="handover"
            checked={handover === chosen}
            onchange={() => (draft.handover = handover)}
          />
          <Icon name={handover === 'ship' ? 'truck' : 'store'} size={18} />
          {handover === 'ship' ? 'Ship to me' : 'Collect in person'}
        </label>
      {/each}
    </div>
  {/if}
  {#if chosen === 'ship'}
    <div class="stack" data-draft="whole">
      {#if saved.length > 0}
        <div class="chips" role="group" aria-label="Saved addresses">
          {#each saved as address (address.toString())}
            <button type="button" class="chip" onclick={() => (draft.address = typedAddress(address))}>
              <Icon name="pin" size={16} />
              <span><bdi>{address.line1}</bdi>, <bdi>{address.city}</bdi></span>
            </button>
          {/each}
        </div>
      {/if}
      <AddressFields bind:address={draft.address} />
    </div>
  {:else}
    <p class="muted">Collecting is free, and needs no address.</p>
  {/if}
</section>
