<!-- @component Says what each kind of line in a class diagram means. -->
<script lang="ts">
  import RelationLine from './RelationLine.svelte';
  import type { Relation } from './relations.ts';

  const { relations }: { relations: readonly Relation[] } = $props();

  const MEANINGS: [Relation['kind'], string][] = [
    ['extends', 'extends (is a kind of)'],
    ['implements', 'implements (keeps the promises of)'],
    ['owns', 'makes and keeps (composition)'],
    ['has', 'holds (was given)'],
    ['uses', 'uses'],
  ];
  const points = [
    { x: 2, y: 9 },
    { x: 54, y: 9 },
  ];
</script>

<ul class="plain row muted small" aria-label="Key">
  {#each MEANINGS.filter(([kind]) => relations.some((relation) => relation.kind === kind)) as [kind, meaning] (kind)}
    <li><svg width="56" height="18" aria-hidden="true"><RelationLine {kind} {points} /></svg> {meaning}</li>
  {/each}
  {#if relations.some(({ isMany }) => isMany)}<li><code>*</code> any number</li>{/if}
</ul>

<style>
  ul {
    gap: var(--space-1) var(--space-5);
  }

  svg {
    vertical-align: middle;
  }
</style>
