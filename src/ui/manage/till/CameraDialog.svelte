<script lang="ts">
  import Dialog from '../../components/Dialog.svelte';
  import { watchForBarcode } from './camera.ts';

  const { onscan, onclose }: { onscan: (code: string) => void; onclose: () => void } = $props();
  let problem = $state<string>();

  function watch(video: HTMLVideoElement) {
    const watching = new AbortController();
    watchForBarcode(video, watching.signal).then((code) => code && onscan(code), refused);
    return () => watching.abort();
  }

  function refused(error: unknown) {
    problem =
      error instanceof DOMException && error.name === 'NotAllowedError'
        ? 'The camera is not allowed here. Allow it in the browser’s site settings, or type the code.'
        : 'The camera could not read barcodes. Type the code instead.';
  }
</script>

<Dialog title="Scan a barcode" {onclose}>
  {#if problem}
    <p class="notice bad" role="alert">{problem}</p>
  {:else}
    <video {@attach watch} autoplay muted playsinline aria-label="What the camera sees"></video>
    <p class="muted">Hold the barcode steady, about a hand’s width away.</p>
  {/if}
</Dialog>

<style>
  video {
    width: 100%;
    aspect-ratio: 4 / 3;
    border-radius: var(--radius);
    background: var(--deep);
    object-fit: cover;
  }
</style>
