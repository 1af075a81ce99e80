<!-- @component Shows a link to a place in the app, ready to copy. -->
<script lang="ts">
  import Dialog from '../../ui/components/Dialog.svelte';
  import Icon from '../../ui/components/Icon.svelte';
  import { closeOnBack } from './close-on-back.ts';

  const { title, note, hash, onclose }: { title: string; note: string; hash: string; onclose: () => void } = $props();
  const link = $derived(new URL(hash, location.href).href);
  let field = $state<HTMLInputElement>();
  let outcome = $state('');

  async function copy() {
    field?.select();
    try {
      await navigator.clipboard.writeText(link);
      outcome = 'Copied.';
    } catch {
      // There is no clipboard to write to on plain http.
      outcome = 'The link is selected. Copy it from the box.';
    }
  }
</script>

<Dialog {title} {onclose}>
  <p class="muted" {@attach closeOnBack(() => onclose())}>{note}</p>
  <input bind:this={field} aria-label="Link" readonly value={link} onfocus={() => field?.select()} />
  <div class="row end">
    <span class="small" role="status">{outcome}</span>
    <button class="button primary" onclick={copy}><Icon name="copy" size={18} /> Copy link</button>
  </div>
</Dialog>
