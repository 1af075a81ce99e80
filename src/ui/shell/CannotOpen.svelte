<!-- @component Fills the window when there is no shop to show, and says what to do. -->
<script lang="ts">
  import { explain } from '../components/explain.ts';

  const { error }: { error: unknown } = $props();

  /** A stale offline copy is the usual reason for being older than the data, so a waiting release is let in first. */
  async function reload() {
    const registration = await navigator.serviceWorker?.getRegistration().catch(() => undefined);
    if (!registration?.waiting) return location.reload();
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    registration.waiting.postMessage({ type: 'SKIP_WAITING' });
  }
</script>

<svelte:head><title>The shop cannot open</title></svelte:head>

<main class="opening">
  <h1>The shop cannot open</h1>
  <p role="alert">{explain(error)}</p>
  <button class="button primary" onclick={reload}>Reload</button>
</main>
