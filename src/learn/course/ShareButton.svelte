<script lang="ts">
  import Icon from '../../ui/components/Icon.svelte';
  import { useNotices } from '../../ui/components/notices.svelte.ts';
  import LinkDialog from './LinkDialog.svelte';

  const { title, note, hash }: { title: string; note: string; hash: () => string } = $props();
  const notices = useNotices();
  let shared = $state<string>();
</script>

<button class="chip" onclick={() => notices.attempt(() => (shared = hash()))}>
  <Icon name="link" size={18} /> Share
</button>

{#if shared}<LinkDialog {title} {note} hash={shared} onclose={() => (shared = undefined)} />{/if}
