<!-- @component What can be done to the ticked products. -->
<script lang="ts">
  import { BulkEdits } from '../../../../app/office/products/bulk-edits.ts';
  import type { ProductStatus } from '../../../../domain/catalog/product-data.ts';
  import { useSettings } from '../../../bridge/settings-context.ts';
  import { useShop } from '../../../bridge/shop-context.ts';
  import { useNotices } from '../../../components/notices.svelte.ts';
  import { counted } from '../../shared/counted.ts';
  import { offerUndo, removalQuestion } from '../edit-notices.ts';
  import ModifiersDialog from './ModifiersDialog.svelte';
  import PriceDialog from './PriceDialog.svelte';

  const { count, skus, ondone }: { count: number; skus: () => Promise<readonly string[]>; ondone: () => void } =
    $props();
  const shop = useShop();
  const edits = new BulkEdits(shop.context);
  const notices = useNotices();
  const what = $derived(counted(count, 'product'));
  const settings = useSettings();
  let isPricing = $state(false);
  let isModifying = $state(false);

  async function edit(deed: (skus: readonly string[]) => Promise<void>, success: string) {
    const finish = ondone; // Read now: an edit that empties the list takes this bar with it.
    if (!(await notices.attempt(async () => deed(await skus())))) return;
    finish();
    await offerUndo(shop, notices, success);
  }

  async function setStatus(status: ProductStatus, verb: string, success: string) {
    const message = status === 'active' ? undefined : await edits.stoppedBundles(await skus());
    const question = { title: `${verb} ${what}?`, message, confirmLabel: verb };
    if ((count === 1 && !message) || (await notices.confirm(question)))
      await edit((chosen) => edits.setStatus(chosen, status), success);
  }

  function offer(set: string, isOffered: boolean) {
    isModifying = false;
    const success = isOffered ? `${set} is offered on ${what}.` : `${set} is taken off ${what}.`;
    void edit((chosen) => edits.offerModifiers(chosen, set, isOffered), success);
  }

  async function remove() {
    if (await notices.confirm(removalQuestion(what))) await edit((chosen) => edits.remove(chosen), `Removed ${what}.`);
  }
</script>

<div class="floating-bar row tight between" role="group" aria-label="Edit the selected products">
  <strong class="small" role="status">{count.toLocaleString()} selected</strong>
  <div class="chips">
    <button type="button" class="chip" onclick={() => (isPricing = true)}>Change prices</button>
    {#if settings().features.includes('modifiers')}
      <button type="button" class="chip" onclick={() => (isModifying = true)}>Modifiers</button>
    {/if}
    <button type="button" class="chip" onclick={() => setStatus('archived', 'Archive', `Archived ${what}.`)}>
      Archive
    </button>
    <button type="button" class="chip" onclick={() => setStatus('active', 'Activate', `Activated ${what}.`)}>
      Activate
    </button>
    <button type="button" class="chip" onclick={remove}>Remove</button>
  </div>
</div>

{#if isModifying}<ModifiersDialog {what} onchoose={offer} onclose={() => (isModifying = false)} />{/if}
{#if isPricing}<PriceDialog {what} {skus} {ondone} onclose={() => (isPricing = false)} />{/if}

<style>
  .floating-bar {
    padding: var(--space-2) var(--space-3);
  }

  .chips {
    gap: 0;
  }

  .chip {
    padding-inline: var(--space-2);
    border-color: transparent;
  }
</style>
