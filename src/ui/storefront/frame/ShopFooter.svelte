<script lang="ts">
  import type { Snippet } from 'svelte';
  import { useSettings } from '../../bridge/settings-context.ts';
  import { useShop } from '../../bridge/shop-context.ts';

  const { device }: { device?: Snippet } = $props();
  const settings = useSettings();
  const { kind } = useShop();
</script>

<footer class="no-print">
  <div class="page columns loose">
    <div class="stack tight">
      <p class="name">{settings().name}</p>
      <p class="details muted small">
        {kind === 'own' ? settings().sellerDetails : 'An invented shop. Its goods and figures are sample data.'}
      </p>
    </div>
    {#if device}
      <div class="stack tight">
        <h2 class="eyebrow">On this device</h2>
        {@render device()}
      </div>
    {/if}
    <div class="stack tight">
      <h2 class="eyebrow">Your data</h2>
      <p class="small">
        This shop runs on Vitrine, inside your browser.
        {kind === 'own' ? 'What you type goes into the seller’s records.' : 'What you type stays on this device.'}
      </p>
    </div>
  </div>
</footer>

<style>
  footer {
    background: var(--sunken);
  }

  .page {
    padding-top: var(--space-7);
  }

  .name {
    font-family: var(--font-display);
    font-size: var(--text-xl);
    line-height: 1.1;
  }

  .details {
    white-space: pre-line;
  }
</style>
