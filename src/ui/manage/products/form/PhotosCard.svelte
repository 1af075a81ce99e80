<script lang="ts">
  import { onDestroy } from 'svelte';
  import { isSame } from '../../../../app/office/products/product-draft.ts';
  import { assetReference } from '../../../../domain/catalog/asset-reference.ts';
  import type { ProductData } from '../../../../domain/catalog/product-data.ts';
  import { useShop } from '../../../bridge/shop-context.ts';
  import Checkbox from '../../../components/Checkbox.svelte';
  import { explain } from '../../../components/explain.ts';
  import Icon from '../../../components/Icon.svelte';
  import ProductImage from '../../../components/ProductImage.svelte';
  import Card from '../../shared/Card.svelte';
  import FileButton from '../../shared/FileButton.svelte';
  import { useEditor } from './product-editor.svelte.ts';
  import { scalePhoto } from './scale-photo.ts';

  const { stored }: { stored?: ProductData } = $props();
  const shop = useShop();
  const editor = useEditor();
  const images = $derived(editor.draft.images);
  /** Photos that are not saved yet are shown from memory. */
  const previews = $state<Record<string, string>>({});
  let problems = $state<string[]>([]);
  onDestroy(() => Object.values(previews).forEach((url) => URL.revokeObjectURL(url)));

  async function add(files: File[]) {
    problems = [];
    for (const file of files) await addOne(file).catch((error) => problems.push(explain(error)));
  }

  async function addOne(file: File) {
    const picture = { ...(await scalePhoto(file)), id: shop.context.newId() };
    previews[assetReference(picture.id)] = URL.createObjectURL(new Blob([picture.bytes], { type: picture.type }));
    editor.pictures = [...editor.pictures, picture];
    images.push(assetReference(picture.id));
  }
</script>

<Card title="Photos">
  {#if images.length > 0}
    <ul class="plain">
      {#each images as image, index (index)}
        <li>
          <ProductImage image={previews[image] ?? image} name={editor.draft.name} alt="Photo {index + 1}" eager />
          <div>
            {#if index === 0}
              <span class="badge">Main</span>
            {:else}
              <button
                type="button"
                class="button icon"
                aria-label="Make photo {index + 1} the main one"
                onclick={() => images.unshift(...images.splice(index, 1))}
              >
                <Icon name="star" size={18} />
              </button>
            {/if}
            <button
              type="button"
              class="button icon"
              aria-label="Remove photo {index + 1}"
              onclick={() => images.splice(index, 1)}
            >
              <Icon name="trash" size={18} />
            </button>
          </div>
        </li>
      {/each}
    </ul>
  {/if}
  <div class="row tight">
    <span class="camera">
      <FileButton accept="image/*" capture="environment" onchoose={(files) => editor.whilePreparing(add(files))}>
        <Icon name="camera" size={16} /> Take a photo
      </FileButton>
    </span>
    <FileButton accept="image/*" multiple onchoose={(files) => editor.whilePreparing(add(files))}>
      <Icon name="image" size={16} /> Add photos
    </FileButton>
  </div>
  {#if stored?.group && !isSame(images, editor.opened.images)}
    <Checkbox label="Change the photos of this variant only" bind:checked={editor.draft.hasOwnPhotos} />
  {/if}
  {#each problems as problem, index (index)}<p class="notice bad" role="alert">{problem}</p>{/each}
</Card>

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(6.25rem, 1fr));
    gap: var(--space-2);
  }

  li div {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }

  /* Only phones and tablets open a camera from a file field. */
  @media (pointer: fine) {
    .camera {
      display: none;
    }
  }
</style>
