<script lang="ts">
  import { checkFileSize, MAX_FILE_MB } from '../../../../app/office/products/product-assets.ts';
  import type { ProductData } from '../../../../domain/catalog/product-data.ts';
  import { useSettings } from '../../../bridge/settings-context.ts';
  import { explain } from '../../../components/explain.ts';
  import Icon from '../../../components/Icon.svelte';
  import Card from '../../shared/Card.svelte';
  import FileButton from '../../shared/FileButton.svelte';
  import DraftField from './DraftField.svelte';
  import { useEditor } from './product-editor.svelte.ts';

  const { stored }: { stored?: ProductData } = $props();
  const editor = useEditor();
  const settings = useSettings();
  const fileName = $derived(editor.file?.name ?? (stored?.file && (stored.fileName ?? stored.file)));
  let problem = $state<string>();

  async function choose([file]: File[]) {
    if (!file) return;
    try {
      checkFileSize(file);
      const bytes = new Uint8Array(await file.arrayBuffer());
      editor.file = { name: file.name, type: file.type || 'application/octet-stream', bytes };
      problem = undefined;
    } catch (error) {
      problem = explain(error);
    }
  }
</script>

<Card title="Download" text="The file is kept on this device, and can be up to {MAX_FILE_MB} MB.">
  {#if !fileName}<p class="notice warn">No file is attached, so buyers have nothing to download yet.</p>{/if}
  <div class="row">
    {#if fileName}<Icon name="file" /> <strong class="grow">{fileName}</strong>{/if}
    <FileButton onchoose={(files) => editor.whilePreparing(choose(files))}>
      <Icon name="upload" size={16} />
      {fileName ? 'Replace file' : 'Attach a file'}
    </FileButton>
  </div>
  {#if problem}<p class="notice bad" role="alert">{problem}</p>{/if}
  <DraftField
    label="Downloads for each purchase"
    name="maxDownloads"
    inputmode="numeric"
    optional
    placeholder={String(settings().maxDownloads)}
  />
</Card>
