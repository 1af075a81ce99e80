<!-- @component Safari deletes a tab's data after a week unused, and an installed app starts with none of it. -->
<script lang="ts">
  import Card from '../shared/Card.svelte';

  const { onskip }: { onskip: () => void } = $props();
  const isPhone = navigator.maxTouchPoints > 0;
</script>

<Card
  title="Install it first"
  text="Safari deletes what a tab holds after a week without a visit. The installed app keeps your shop."
>
  <ol class="stack tight">
    {#if isPhone}
      <li>Tap <strong>Share</strong>, then <strong>Add to Home Screen</strong>.</li>
      <li>Open Vitrine from your Home Screen.</li>
    {:else}
      <li>In the <strong>File</strong> menu, choose <strong>Add to Dock</strong>.</li>
      <li>Open Vitrine from your Dock.</li>
    {/if}
    <li>Choose <strong>Start my own shop</strong> there.</li>
  </ol>
</Card>
<div><button type="button" class="button quiet small" onclick={onskip}>Set up in this tab anyway</button></div>
