<script lang="ts">
  import { isWebAddress } from '../../../app/transfer/web-pictures.ts';
  import ProductImage from '../../components/ProductImage.svelte';

  const { images, name }: { images: readonly string[]; name: string } = $props();
  /** Several pictures on other hosts would all be the same placeholder. */
  const shown = $derived([...new Set(images)].filter((image) => !isWebAddress(image)));
  let chosen = $state('');
  const image = $derived(shown.includes(chosen) ? chosen : shown[0]);
</script>

<div class="gallery stack tight">
  <ProductImage {image} {name} alt={name} eager />
  {#if shown.length > 1}
    <div class="chips">
      {#each shown as other, index (other)}
        <button aria-label="Show picture {index + 1}" aria-pressed={other === image} onclick={() => (chosen = other)}>
          <ProductImage image={other} {name} />
        </button>
      {/each}
    </div>
  {/if}
</div>

<style>
  .gallery {
    --picture-radius: var(--radius-lg);
  }

  button {
    --picture-radius: var(--radius-sm);
    flex: none;
    width: 4.5rem;
    padding: 2px;
    border: 2px solid transparent;
    border-radius: var(--radius);
    background: none;
  }

  [aria-pressed='true'] {
    border-color: var(--brand);
  }
</style>
