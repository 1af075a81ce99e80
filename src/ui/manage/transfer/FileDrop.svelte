<!-- @component Takes a file from the picker, or one dropped anywhere on the page. -->
<script lang="ts">
  import Icon from '../../components/Icon.svelte';

  const { onchoose }: { onchoose: (file: File) => void } = $props();
  let input = $state<HTMLInputElement>();
  let isDragging = $state(false);

  export function focus() {
    input?.focus();
  }

  function take(files: FileList | null | undefined) {
    if (files?.[0]) onchoose(files[0]);
  }

  function allowDrop(event: DragEvent) {
    isDragging = event.dataTransfer?.types.includes('Files') ?? false;
    if (isDragging) event.preventDefault();
  }

  function drop(event: DragEvent) {
    isDragging = false;
    if (event.dataTransfer?.files.length) event.preventDefault();
    take(event.dataTransfer?.files);
  }
</script>

<svelte:window ondragover={allowDrop} ondragleave={() => (isDragging = false)} ondrop={drop} />

<div class={['drop', { dragging: isDragging }]}>
  <Icon name="upload" size={32} />
  <h2>Import products</h2>
  <p class="muted">
    Drop an export from Shopify, WooCommerce, Square, Loyverse, Etsy, Wix, Squarespace, Lightspeed or eBay here, or any
    spreadsheet with names and prices. You will see what it does before anything changes.
  </p>
  <label class="button primary">
    Choose a file
    <input
      bind:this={input}
      type="file"
      accept=".csv,.tsv,.txt,.xlsx,text/csv,text/comma-separated-values,text/tab-separated-values"
      onchange={(event) => take(event.currentTarget.files)}
    />
  </label>
  <p class="muted small">CSV, TSV or .xlsx, up to 200 MB. The file stays on this device.</p>
</div>

<style>
  .drop {
    display: grid;
    gap: var(--space-3);
    justify-items: center;
    padding: var(--space-6) var(--space-4);
    border: 2px dashed var(--line-strong);
    border-radius: var(--radius-lg);
    background: var(--surface);
    text-align: center;
  }

  .dragging {
    border-color: var(--brand);
    background: var(--brand-soft);
  }

  p {
    max-width: 32rem;
  }

  label {
    position: relative;
  }

  label:has(:focus-visible) {
    outline: 2px solid var(--focus);
    outline-offset: 2px;
  }

  input {
    position: absolute;
    inset: -1px;
    width: calc(100% + 2px);
    opacity: 0;
    cursor: pointer;
    font-size: 0;
  }
</style>
