<script lang="ts">
  import Dialog from '../../ui/components/Dialog.svelte';
  import Icon from '../../ui/components/Icon.svelte';
  import { useNotices } from '../../ui/components/notices.svelte.ts';

  const { title, note, hash }: { title: string; note: string; hash: () => string } = $props();
  const notices = useNotices();
  let url = $state<string>();
  let field = $state<HTMLInputElement>();
  let outcome = $state('');

  function open() {
    outcome = '';
    url = new URL(hash(), location.href).href;
  }

  async function copy(text: string) {
    field?.select();
    try {
      await navigator.clipboard.writeText(text);
      outcome = 'Copied.';
    } catch {
      // There is no clipboard to write to on plain http.
      outcome = 'The link is selected. Copy it from the box.';
    }
  }
</script>

<button class="chip" onclick={() => notices.attempt(open)}><Icon name="link" size={18} /> Share</button>

{#if url}
  {const link = $derived(url)}
  <Dialog {title} onclose={() => (url = undefined)}>
    <p class="muted">{note}</p>
    <input bind:this={field} aria-label="Link" readonly value={link} onfocus={() => field?.select()} />
    <div class="row end">
      <span class="small" role="status">{outcome}</span>
      <button class="button primary" onclick={() => copy(link)}><Icon name="copy" size={18} /> Copy link</button>
    </div>
  </Dialog>
{/if}
