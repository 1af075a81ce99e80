<!-- @component Names the latest import or bulk edit, and offers to undo it. -->
<script lang="ts">
  import { BulkEdits } from '../../../app/office/products/bulk-edits.ts';
  import type { UndoableEdit } from '../../../app/ports/product-repository.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import When from '../../components/When.svelte';
  import { counted } from '../shared/counted.ts';
  import { undoEdit } from './edit-notices.ts';

  const NAMES: Record<UndoableEdit['kind'], string> = {
    import: 'import',
    prices: 'price change',
    status: 'status change',
    removal: 'removal',
    modifiers: 'change of modifiers',
  };

  const { onundone }: { onundone?: () => void } = $props();
  const shop = useShop();
  const notices = useNotices();
  const latest = live((shop) => new BulkEdits(shop.context).latest());
  let isBusy = $state(false);

  function effects({ added, changed, removed }: UndoableEdit): string {
    const made = Object.entries({ added, changed, removed }).filter(([, count]) => count > 0);
    return made.map(([verb, count]) => `${counted(count, 'product')} ${verb}`).join(', ');
  }

  async function undo(edit: UndoableEdit) {
    const question = {
      title: `Undo the ${NAMES[edit.kind]}?`,
      message: `This takes back: ${effects(edit)}. ${edit.added > 0 ? 'What it added leaves the shop. ' : ''}Sales made since stand, and so does whatever you have edited since.`,
      confirmLabel: 'Undo',
    };
    if (isBusy || !(await notices.confirm(question))) return;
    isBusy = true;
    if (await undoEdit(shop, notices, edit.id)) onundone?.();
    isBusy = false;
  }
</script>

{#if latest.value}
  {const edit = $derived(latest.value)}
  <div class="row between">
    <p class="grow small">{effects(edit)} <span class="muted"><When at={edit.at} /></span></p>
    <button type="button" class="button small" aria-disabled={isBusy} onclick={() => undo(edit)}>
      <Icon name="undo" size={16} /> Undo {NAMES[edit.kind]}
    </button>
  </div>
{/if}
