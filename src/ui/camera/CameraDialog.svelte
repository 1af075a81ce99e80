<!-- @component The camera in a dialog. It goes on scanning until its owner takes it away. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Dialog from '../components/Dialog.svelte';
  import type { CodeKind } from './camera.ts';
  import CameraScanner from './CameraScanner.svelte';

  interface Props {
    kind?: CodeKind;
    onscan: (code: string) => unknown;
    onclose: () => void;
    /** Shown under the picture, in place of the advice on holding the code. */
    children?: Snippet;
  }

  const { kind = 'barcode', onscan, onclose, children }: Props = $props();
  const noun = $derived(kind === 'qr' ? 'QR code' : 'barcode');
</script>

<Dialog title="Scan a {noun}" {onclose}>
  <CameraScanner {kind} {onscan} />
  {#if children}
    {@render children()}
  {:else}
    <p class="muted">Hold the {noun} steady, about a hand’s width away.</p>
  {/if}
</Dialog>
