<!-- @component Gives what is inside it the seller's colour. Without one, the usual colours stay. It needs no shop. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { brandShades } from './brand-shades.ts';

  const { colour, children }: { colour?: string; children: Snippet } = $props();
  const shades = $derived(colour ? Object.entries(brandShades(colour)) : []);
</script>

<div class={{ branded: colour }} style={shades.map((shade) => shade.join(':')).join(';')}>{@render children()}</div>

<style>
  div {
    display: contents;
  }

  .branded {
    --brand: light-dark(var(--light-strong), var(--dark-strong));
    --brand-hover: light-dark(var(--light-hover), var(--dark-hover));
    --brand-soft: light-dark(var(--light-soft), var(--dark-soft));
    --on-brand: var(--paper);
    --accent: var(--brand);
    --accent-soft: var(--brand-soft);
    --on-accent: var(--paper);
    --shop-name: var(--brand);
  }
</style>
