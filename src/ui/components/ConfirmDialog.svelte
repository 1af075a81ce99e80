<script lang="ts">
  import { withNamesIsolated } from '../../domain/text/text-direction.ts';
  import Dialog from './Dialog.svelte';
  import type { OpenQuestion } from './notices.svelte.ts';

  const { question }: { question: OpenQuestion } = $props();
  const { title, message, confirmLabel, cancelLabel = 'Cancel', danger, answer } = $derived(question);
</script>

<Dialog {title} onclose={() => answer(false)}>
  {#if message}<p>{withNamesIsolated(message)}</p>{/if}
  <div class="row end">
    <button class="button" onclick={() => answer(false)}>{cancelLabel}</button>
    <button class={['button primary', { danger }]} onclick={() => answer(true)}>{confirmLabel}</button>
  </div>
</Dialog>
