<script lang="ts">
  import { untrack } from 'svelte';
  import { type DraftVerdict, ProductDesk } from '../../../../app/office/products/product-desk.ts';
  import { draftOf, isSame, type ProductDraft } from '../../../../app/office/products/product-draft.ts';
  import type { ProductData } from '../../../../domain/catalog/product-data.ts';
  import { type Live, live } from '../../../bridge/live.svelte.ts';
  import { useSettings } from '../../../bridge/settings-context.ts';
  import { useShop } from '../../../bridge/shop-context.ts';
  import CameraDialog from '../../../camera/CameraDialog.svelte';
  import Form from '../../../components/Form.svelte';
  import { useNotices } from '../../../components/notices.svelte.ts';
  import { useRouter } from '../../../routing/router.svelte.ts';
  import SaveBar from '../../shared/SaveBar.svelte';
  import FieldDialog from '../fields/FieldDialog.svelte';
  import { PRODUCT_LIST } from '../links.ts';
  import ModifierSetDialog from '../modifiers/ModifierSetDialog.svelte';
  import StockDialog, { type StockDeed } from '../stock/StockDialog.svelte';
  import BarcodeField from './BarcodeField.svelte';
  import BasicsCard from './BasicsCard.svelte';
  import DraftField from './DraftField.svelte';
  import Fold from './Fold.svelte';
  import KindCards from './KindCards.svelte';
  import ModifiersCard from './ModifiersCard.svelte';
  import OwnFieldsCard from './OwnFieldsCard.svelte';
  import PhotosCard from './PhotosCard.svelte';
  import { ProductEditor, provideEditor } from './product-editor.svelte.ts';
  import SideCards from './SideCards.svelte';
  import StockCard from './StockCard.svelte';
  import VariantsCard from './VariantsCard.svelte';

  /** `draft` is the product as it is stored now, or a blank one. */
  const { stored, draft }: { stored?: ProductData; draft: ProductDraft } = $props();
  const { context } = useShop();
  const desk = new ProductDesk(context);
  const notices = useNotices();
  const router = useRouter();
  const settings = useSettings();
  const { features } = $derived(settings());
  /** A seller who counts by scanning gives every product a barcode. */
  const isBarcodeFirst = $derived(features.includes('stocktake'));

  // svelte-ignore state_referenced_locally
  const editor: ProductEditor = provideEditor(
    new ProductEditor(draft, !stored, context.productKinds, () => verdict.value),
  );
  const verdict: Live<DraftVerdict> = live((shop) => new ProductDesk(shop.context).check(editor.change));
  let stockDeed = $state<StockDeed>();
  let dialog = $state<'set' | 'field' | 'camera'>();
  const openCamera = () => (dialog = 'camera');
  const close = () => (dialog = undefined);

  // An edit made in another tab shows here, unless that would wipe out typing.
  $effect(() => {
    const latest = draft;
    untrack(() => editor.isDirty || isSame(latest, editor.opened) || editor.reopen(latest));
  });

  // The list of what needs attention links to the count of an oversold product.
  $effect(() => {
    if (router.route.query.get('open') !== 'count') return;
    router.setQuery({ open: undefined });
    stockDeed = 'count';
  });

  async function save() {
    const { name } = editor.draft;
    const uploads = await editor.uploads();
    const { stoppedBundles } = await desk.check(editor.change);
    const sku = await desk.save(editor.change, uploads);
    if (stored) {
      editor.reopen(draftOf(await desk.data(sku)));
      return notices.toast(stoppedBundles ? `Saved. ${stoppedBundles}` : 'Saved.');
    }
    router.go(PRODUCT_LIST.href + '?sort=newest', { replace: true });
    notices.toast(`Added ${name}.`, {
      action: { label: 'Add another', run: () => router.go('#/manage/products/new') },
    });
  }

  const touch = ({ target }: Event) => editor.touch((target as HTMLInputElement).name);
</script>

{#if stored && !editor.isDirty && verdict.value?.problems[0]}
  <p class="notice bad" role="alert">This product cannot be sold as it is. {verdict.value.problems[0].message}</p>
{/if}

<Form action={save} autocomplete="off" oninput={touch}>
  <div class="with-aside">
    <div class="stack">
      <BasicsCard>
        {#if isBarcodeFirst}<BarcodeField onscan={openCamera} />{/if}
      </BasicsCard>
      {#if editor.has('modifiers') && features.includes('modifiers')}
        <ModifiersCard onnew={() => (dialog = 'set')} />
      {/if}
      {#if features.includes('ownFields')}<OwnFieldsCard onnew={() => (dialog = 'field')} />{/if}
      <PhotosCard {stored} />
      {#if editor.has('stockPolicy')}<StockCard {stored} onmove={(deed) => (stockDeed = deed)} />{/if}
      <Fold title="Description" summary={editor.draft.description.replace(/<[^<>]*>/g, ' ').slice(0, 80)}>
        <DraftField label="Description" name="description" rows={3} optional />
      </Fold>
      <KindCards {stored} />
      <VariantsCard {stored} />
    </div>
    <div class="stack">
      <SideCards {isBarcodeFirst} onscan={openCamera} />
    </div>
  </div>
  {#snippet footer(busy)}
    <SaveBar
      isDirty={editor.isDirty}
      {busy}
      label={stored ? 'Save' : 'Save product'}
      ondiscard={stored && (() => editor.reopen(draft))}
    />
  {/snippet}
</Form>

{#if stored && stockDeed}
  <StockDialog
    sku={stored.sku}
    name={stored.name}
    unit={stored.soldBy}
    deed={stockDeed}
    onclose={() => (stockDeed = undefined)}
  />
{/if}
{#if dialog === 'set'}
  <ModifierSetDialog onsaved={(name) => editor.draft.modifiers.push(name)} onclose={close} />
{:else if dialog === 'field'}
  <FieldDialog onclose={close} />
{:else if dialog === 'camera'}
  <CameraDialog onscan={(code) => ((editor.draft.barcode = code), close())} onclose={close} />
{/if}

<style>
  /* Under the first column on a phone, the second carries on its list of closed cards. */
  .with-aside {
    row-gap: var(--space-2);
  }

  @media (min-width: 48rem) {
    .with-aside {
      row-gap: var(--space-4);
    }
  }
</style>
