<!-- @component What an object holds right now. A field that refers to another object opens to show that one. -->
<script lang="ts">
  import Branch from '../Branch.svelte';
  import { recorder } from '../recorder.ts';
  import { Secrets } from '../recording/secrets.ts';
  import { contentsOf, isObject, snapshotFields } from '../recording/snapshot.ts';
  import LiveTree from './LiveTree.svelte';

  /** `watch` is read for its effect: it makes the tree read the object again after each change. */
  const { object, watch }: { object: object; watch: () => unknown } = $props();

  const rows = $derived.by(() => {
    watch();
    return recorder.ignore(() => {
      const fields = contentsOf(object);
      return snapshotFields(fields, new Secrets(), 1).map((part, index) => ({ ...part, inner: fields[index]?.value }));
    });
  });
</script>

<ul class="plain">
  {#each rows as { name, value, inner }, index (index)}
    <Branch {name} text={value.text} identity={value.identity} opens={Boolean(value.parts)}>
      {#if isObject(inner)}<LiveTree object={inner} {watch} />{/if}
    </Branch>
  {/each}
</ul>
