<!-- @component The camera's view. It is on for as long as it is rendered, and reports each code that comes into view. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { CameraProblem, watchForCodes, type CodeKind } from './camera.ts';

  interface Props {
    kind?: CodeKind;
    /** A code that is held in view is reported once. The camera looks again when this has finished. */
    onscan: (code: string) => unknown;
  }

  const { kind = 'barcode', onscan }: Props = $props();
  let problem = $state<string>();
  let scanCount = $state(0);

  function watch(video: HTMLVideoElement) {
    const watching = new AbortController();
    untrack(() => report(watchForCodes(video, kind, watching.signal))).catch((error: unknown) => {
      problem = error instanceof CameraProblem ? error.message : 'The camera could not read codes.';
    });
    return () => watching.abort();
  }

  async function report(codes: AsyncIterable<string>) {
    for await (const code of codes) {
      scanCount += 1;
      await onscan(code);
    }
  }
</script>

{#if problem}
  <p class="notice bad" role="alert">{problem}</p>
  <button type="button" class="button" onclick={() => (problem = undefined)}>Try again</button>
{:else}
  <div class="view">
    <video {@attach watch} autoplay muted playsinline aria-label="What the camera sees"></video>
    {#key scanCount}<span class={['aim', kind, { hit: scanCount > 0 }]}></span>{/key}
  </div>
{/if}

<style>
  .view {
    position: relative;
  }

  video {
    display: block;
    width: 100%;
    max-height: 45dvh;
    aspect-ratio: 4 / 3;
    border-radius: var(--radius);
    background: var(--deep);
    object-fit: cover;
  }

  .aim {
    position: absolute;
    inset: 28% 12%;
    border: 2px solid var(--on-deep);
    border-radius: var(--radius);
  }

  .aim.qr {
    inset: 12% 22%;
  }

  .hit {
    animation: flash 400ms ease-out;
  }

  @keyframes flash {
    from {
      background: var(--on-deep);
    }
  }
</style>
