<!-- @component Offers a new release. It keeps out of sight during a sale, and a sale begun after the tap stops the reload. -->
<script lang="ts">
  import { useRouter } from '../routing/router.svelte.ts';
  import { useInstallation } from './installation.svelte.ts';

  const installation = useInstallation();
  const router = useRouter();
  const isBetweenSales = () => !/^\/(checkout|manage\/till)(\/|$)/.test(router.route.path);
  let isPutOff = $state(false);
</script>

{#if isBetweenSales() && !isPutOff}
  <section class="notice info row no-print" aria-label="Update">
    <p role="status">A new version is ready.</p>
    <button class="button primary small" onclick={() => installation.update?.(isBetweenSales)}>Update now</button>
    <button class="button quiet small" onclick={() => (isPutOff = true)}>Later</button>
  </section>
{/if}

<style>
  section {
    justify-content: center;
    padding-block: var(--space-2);
    border-radius: 0;
  }
</style>
