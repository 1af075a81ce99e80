<script lang="ts">
  import DraftField from './DraftField.svelte';
  import Fold from './Fold.svelte';
  import { useEditor } from './product-editor.svelte.ts';

  const editor = useEditor();
</script>

<Fold
  summary={editor.draft.weightKg && `${editor.draft.weightKg} kg`}
  title="Parcel"
  text="Optional, for shipping by weight. With all three sides, a bulky parcel is charged by its size."
>
  <div class="columns">
    <DraftField label="Weight (kg)" name="weightKg" inputmode="decimal" />
    <DraftField label="Length (cm)" name="lengthCm" inputmode="decimal" />
    <DraftField label="Width (cm)" name="widthCm" inputmode="decimal" />
    <DraftField label="Height (cm)" name="heightCm" inputmode="decimal" />
  </div>
</Fold>

<style>
  div {
    --column: 7rem;
  }
</style>
