<!-- @component A product's square picture. One on another host is never requested: a placeholder stands in for it. -->
<script lang="ts">
  import { assetIdIn, isSitePath } from '../../domain/catalog/asset-reference.ts';
  import { useShop } from '../bridge/shop-context.ts';

  interface Props {
    /** An entry of a product's `images`. */
    image?: string;
    name: string;
    /** Empty unless given, because the name is usually written beside the picture. */
    alt?: string;
    eager?: boolean;
  }

  const { image = '', name, alt = '', eager = false }: Props = $props();
  const shop = useShop();
  /** Derived, so that reading the same product again does not load its picture again. */
  const reference = $derived(image);
  let stored = $state.raw<{ reference: string; url: string }>();
  let broken = $state<string>();

  const isStored = $derived(assetIdIn(reference) !== undefined);
  const isDirect = $derived(isSitePath(reference) || /^(data:image\/|blob:)/.test(reference));
  const source = $derived(isDirect ? reference : stored?.reference === reference ? stored.url : undefined);

  $effect(() => {
    if (!isStored) return;
    const url = load(reference);
    return () => void url.then(release);
  });

  /** A card may be given this picture again, and a revoked address would show it as broken. */
  function release(url: string | undefined) {
    if (stored?.url === url) stored = undefined;
    if (url) URL.revokeObjectURL(url);
  }

  async function load(wanted: string): Promise<string | undefined> {
    const asset = await shop.browsing.asset(wanted).catch(() => undefined);
    if (!asset) return void (broken = wanted);
    const url = URL.createObjectURL(new Blob([asset.bytes], { type: asset.type }));
    stored = { reference: wanted, url };
    return url;
  }
</script>

<span class="picture">
  {#if broken === reference || !(isDirect || isStored)}
    {#await import('./PicturePlaceholder.svelte') then { default: PicturePlaceholder }}
      <PicturePlaceholder {name} />
    {:catch}
      <!-- The plain square will do. -->
    {/await}
  {:else if source}
    <img loading={eager ? 'eager' : 'lazy'} src={source} {alt} onerror={() => (broken = reference)} />
  {/if}
</span>

<style>
  .picture {
    display: block;
    aspect-ratio: 1;
    overflow: hidden;
    /* Its size comes from its width alone, so skipping it while off screen moves nothing. */
    content-visibility: auto;
    border-radius: var(--picture-radius, var(--radius));
    background: var(--sunken);
  }

  img {
    width: 100%;
    height: 100%;
    object-fit: cover;
  }
</style>
