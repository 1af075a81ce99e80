<!-- @component Names the records that cannot be read. It reads the whole shop, so it looks only once one has been met. -->
<script lang="ts">
  import { unreadableRecords } from '../../../app/office/record-checks.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { counted } from '../shared/counted.ts';

  const SHOWN = 5;

  const { isSuspected }: { isSuspected: boolean } = $props();
  const found = live(({ context: { store } }) => (isSuspected ? store.read(unreadableRecords) : []));
</script>

{#if found.value?.length}
  <section class="notice bad stack tight" aria-label="Unreadable records">
    <p>
      <strong>{counted(found.value.length, 'record')} cannot be read.</strong> The rest of the shop works, and backups hold
      everything.
    </p>
    {#each found.value.slice(0, SHOWN) as sentence, place (place)}<p class="small">{sentence}</p>{/each}
  </section>
{/if}
