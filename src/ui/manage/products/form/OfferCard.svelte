<script lang="ts">
  import DraftField from './DraftField.svelte';
  import Fold from './Fold.svelte';
  import { useEditor } from './product-editor.svelte.ts';

  const editor = useEditor();
  const { draft } = $derived(editor);
  const summary = $derived(
    draft.salePrice ? `At ${draft.salePrice}` : draft.compareAtPrice && `Was ${draft.compareAtPrice}`,
  );
</script>

<Fold title="Sale" {summary}>
  <div class="columns short">
    <DraftField label="Sale price" name="salePrice" inputmode="decimal" optional />
    <DraftField label="Compare at" name="compareAtPrice" inputmode="decimal" optional hint="Shown struck through." />
    <DraftField label="First day" name="saleStarts" type="date" optional />
    <DraftField label="Last day" name="saleEnds" type="date" optional />
  </div>
</Fold>
