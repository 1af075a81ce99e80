<!-- @component Says at the till whether its sales have left the device. A helper can send them from here. -->
<script lang="ts">
  import Dialog from '../../../components/Dialog.svelte';
  import Icon from '../../../components/Icon.svelte';
  import { askToPersist } from '../../backup/persistence.ts';
  import Exchange from './Exchange.svelte';
  import { liveSharing } from './live-sharing.svelte.ts';
  import { standingInWords } from './standing-words.ts';

  const standing = liveSharing((sharing) => sharing.standing());
  let isOpen = $state(false);

  // A helper's phone never shows the backup reminder, which asks this for other shops.
  void askToPersist();
</script>

{#if standing.value}
  {const { icon, text } = $derived(standingInWords(standing.value))}
  <button type="button" class="button quiet small muted" aria-haspopup="dialog" onclick={() => (isOpen = true)}>
    <Icon name={icon} size={16} />
    {text}
  </button>
  {#if isOpen}
    <Dialog title="This device’s changes" onclose={() => (isOpen = false)}>
      <Exchange standing={standing.value} />
    </Dialog>
  {/if}
{/if}
