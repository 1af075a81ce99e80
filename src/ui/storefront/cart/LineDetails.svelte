<!-- @component A line's choices and note, under its name. -->
<script lang="ts">
  import { detailsOf } from '../../../domain/pricing/line-words.ts';
  import type { QuoteLine } from '../../../domain/pricing/quote.ts';

  const { line }: { line: Pick<QuoteLine, 'modifiers' | 'note'> } = $props();
</script>

{#each detailsOf(line) as detail, index (index)}<span class="small"><bdi>{detail}</bdi></span>{/each}

<style>
  span {
    display: block;
    overflow-wrap: anywhere;
  }
</style>
