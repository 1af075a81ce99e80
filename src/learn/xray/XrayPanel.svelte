<!-- @component The X-ray. It sees every customer's details, so a locked shop neither shows it nor records for it. -->
<script lang="ts">
  import PinGate from '../../ui/lock/PinGate.svelte';
  import { enrolments } from './hooks.ts';
  import XrayTabs from './XrayTabs.svelte';
</script>

{#if enrolments.length === 0}
  <p class="notice warn">This copy of the shop was built without the X-ray.</p>
{:else}
  <PinGate>
    <XrayTabs />
    {#snippet locked(form)}
      <div class="stack">
        <p class="muted">The X-ray can show customers’ details, so it needs the shop’s PIN.</p>
        {@render form()}
      </div>
    {/snippet}
  </PinGate>
{/if}

<style>
  div,
  .notice {
    margin: var(--space-4);
  }
</style>
