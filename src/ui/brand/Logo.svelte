<!-- @component The shop's logo, as high as `--logo-height`. The name is always written beside it, so it has no text. -->
<script lang="ts">
  import { useShop } from '../bridge/shop-context.ts';

  const { logo }: { logo: string } = $props();
  const shop = useShop();
  /** Derived, so that a change to another setting does not load the picture again. */
  const reference = $derived(logo);
  let source = $state<string>();

  $effect(() => {
    const loading = shop.browsing.asset(reference).then(
      (asset) => (source = asset && URL.createObjectURL(new Blob([asset.bytes], { type: asset.type }))),
      () => (source = undefined),
    );
    return () => void loading.then((url) => url && URL.revokeObjectURL(url));
  });
</script>

{#if source}<img src={source} alt="" />{/if}

<style>
  img {
    flex: none;
    width: auto;
    max-width: calc(3 * var(--logo-height, 3.5rem));
    max-height: var(--logo-height, 3.5rem);
    border-radius: var(--radius-sm);
  }
</style>
