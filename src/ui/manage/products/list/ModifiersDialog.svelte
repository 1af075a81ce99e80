<!-- @component Offers a modifier set on many products at once, or takes it off them. -->
<script lang="ts">
  import { ModifierDesk } from '../../../../app/checkout/modifier-desk.ts';
  import { live } from '../../../bridge/live.svelte.ts';
  import Dialog from '../../../components/Dialog.svelte';

  interface Props {
    what: string;
    onchoose: (set: string, isOffered: boolean) => void;
    onclose: () => void;
  }

  const { what, onchoose, onclose }: Props = $props();
  const sets = live((shop) => new ModifierDesk(shop.context.store).list());
</script>

<Dialog title="Modifiers of {what}" {onclose}>
  {#each sets.value ?? [] as { name } (name)}
    <div class="row tight">
      <strong class="grow">{name}</strong>
      <button
        type="button"
        class="button small quiet"
        aria-label="Take off {name}"
        onclick={() => onchoose(name, false)}
      >
        Take off
      </button>
      <button type="button" class="button small" aria-label="Offer {name}" onclick={() => onchoose(name, true)}>
        Offer
      </button>
    </div>
  {/each}
  {#if sets.value?.length === 0}<p>There are no sets yet. <a href="#/manage/products/modifiers">Make one</a>.</p>{/if}
</Dialog>
