<!-- @component Opens the practice shop over the page, with the learner's code installed in it as it is now. -->
<script lang="ts">
  import Icon from '../../ui/components/Icon.svelte';
  import FullWindow from '../workbench/FullWindow.svelte';
  import PracticeVisit from './PracticeVisit.svelte';

  const { source }: { source: string } = $props();
  let opened = $state<string>();
</script>

<button class="button small" onclick={() => (opened = source)}>
  <Icon name="store" size={18} /> Try it in the shop
</button>

{#if opened !== undefined}
  <FullWindow
    title="Practice shop"
    closeLabel="Back to my code"
    note="Your classes, in the real storefront. Nothing here is kept."
    onclose={() => (opened = undefined)}
  >
    <PracticeVisit source={opened} />
  </FullWindow>
{/if}

<style>
  button.button {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
