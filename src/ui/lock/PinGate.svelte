<!-- @component Shows its content only to the seller: at once where there is no PIN, and otherwise after it is typed. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { LockState } from '../../app/office/seller-lock.ts';
  import { live, observe } from '../bridge/live.svelte.ts';
  import { useShop } from '../bridge/shop-context.ts';
  import Loaded from '../components/Loaded.svelte';
  import PinForm from './PinForm.svelte';
  import { lockOf } from './shop-lock.ts';

  interface Props {
    children: Snippet;
    /** What stands in for the content. It is handed the PIN form, to place where it likes. */
    locked?: Snippet<[Snippet]>;
  }

  const { children: content, locked }: Props = $props();
  const lock = observe(lockOf(useShop()));
  let known: LockState | undefined;
  const query = live(async () => {
    try {
      return (known = await lock().state());
    } catch (error) {
      // One failed read must not take a half-made sale off the screen.
      if (known) return known;
      throw error;
    }
  });
</script>

{#snippet form()}<PinForm action={(pin) => lock().unlock(pin)} submitLabel="Unlock" />{/snippet}

<Loaded {query}>
  {#snippet children(state)}
    {#if state !== 'locked'}
      {@render content()}
    {:else if locked}
      {@render locked(form)}
    {:else}
      <div class="stack">
        <p class="muted">This can show customers’ details, so it needs the shop’s PIN.</p>
        {@render form()}
      </div>
    {/if}
  {/snippet}
</Loaded>
