<!-- @component Named values as they were recorded. One that has parts opens to show them. -->
<script lang="ts">
  import Branch from '../Branch.svelte';
  import type { Part } from '../recording/snapshot.ts';
  import SnapshotTree from './SnapshotTree.svelte';

  const { parts }: { parts: readonly Part[] } = $props();
</script>

<ul class="plain">
  {#each parts as { name, value }, index (index)}
    <Branch {name} text={value.text} identity={value.identity} opens={Boolean(value.parts)}>
      <SnapshotTree parts={value.parts ?? []} />
    </Branch>
  {/each}
</ul>
