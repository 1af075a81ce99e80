<script lang="ts">
  import { canScanWithCamera } from '../../../camera/camera.ts';
  import Icon from '../../../components/Icon.svelte';
  import DraftField from './DraftField.svelte';
  import { useEditor } from './product-editor.svelte.ts';

  const { onscan }: { onscan: () => void } = $props();
  const editor = useEditor();
  const owner = $derived(editor.verdict()?.barcodeOwner);
</script>

<!-- A scanner ends with Enter, which would save the form. -->
<DraftField
  label="Barcode"
  name="barcode"
  optional
  hint={owner && `${owner} has it too, so a scan will ask which is meant.`}
  onkeydown={(event) => event.key === 'Enter' && event.preventDefault()}
>
  {#snippet after()}
    {#if canScanWithCamera()}
      <button type="button" class="button icon" aria-label="Scan with the camera" onclick={onscan}>
        <Icon name="camera" />
      </button>
    {/if}
  {/snippet}
</DraftField>
