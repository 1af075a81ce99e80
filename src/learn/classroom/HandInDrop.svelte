<!-- @component Takes many files from the picker, or dropped anywhere on the page. -->
<script lang="ts">
  import Icon from '../../ui/components/Icon.svelte';

  const { isEmpty, onfiles }: { isEmpty: boolean; onfiles: (files: File[]) => void } = $props();
  let picker = $state<HTMLInputElement>();

  function pick({ currentTarget: input }: { currentTarget: HTMLInputElement }) {
    onfiles([...(input.files ?? [])]);
    input.value = '';
  }

  function drop(event: DragEvent) {
    event.preventDefault();
    onfiles([...(event.dataTransfer?.files ?? [])]);
  }
</script>

<svelte:window ondragover={(event) => event.preventDefault()} ondrop={drop} />

<div class={['row', { roomy: isEmpty }]}>
  <button class={['button', { primary: isEmpty }]} onclick={() => picker?.click()}>
    <Icon name="upload" size={18} />
    {isEmpty ? 'Choose the files' : 'Add more files'}
  </button>
  <p class="muted small">Or drop them on this page: up to 200, of 5 MB each. They stay on this device.</p>
  <input bind:this={picker} type="file" multiple hidden onchange={pick} />
</div>

<style>
  .roomy {
    flex-direction: column;
    padding: var(--space-8) var(--space-4);
    border: 2px dashed var(--line-strong);
    border-radius: var(--radius-lg);
    background: var(--surface);
    text-align: center;
  }
</style>
