<!-- @component A QR code as wide as its container. It is black on white in both themes, as scanners expect. -->
<script lang="ts">
  import { encode } from 'uqr';

  interface Props {
    /** At most 2,331 bytes at level M, and 2,953 at level L. */
    text: string;
    /** What a screen reader calls it. */
    label: string;
    /** How much damage it survives. Payment codes need M; L makes a long link less dense. */
    level?: 'L' | 'M';
  }

  const { text, label, level = 'M' }: Props = $props();
  const { size, data } = $derived(encode(text, { ecc: level, border: 4 }));
  const squares = $derived(data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))));
</script>

<svg role="img" aria-label={label} viewBox="0 0 {size} {size}" shape-rendering="crispEdges">
  <rect width={size} height={size} fill="#fff" />
  <path d={squares.join('')} fill="#000" />
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    height: auto;
    border-radius: var(--radius-sm);
    forced-color-adjust: none;
  }
</style>
