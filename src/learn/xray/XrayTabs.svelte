<!-- @component The X-ray's two views. It records for as long as it is mounted, and forgets everything afterwards. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import CallsTab from './CallsTab.svelte';
  import ObjectsTab from './inspector/ObjectsTab.svelte';
  import { recorder } from './recorder.ts';
  import { TraceLog } from './trace-log.svelte.ts';
  import ViewTabs from './ViewTabs.svelte';

  const log = new TraceLog();
  let tab = $state('Calls');

  onMount(() => {
    // A trace may end while Svelte is drawing, which is no time to change its state.
    recorder.start((trace) => queueMicrotask(() => log.keep(trace)));
    return () => recorder.stop();
  });
</script>

<div class="panel">
  <ViewTabs label="X-ray views" names={['Calls', 'Objects']} bind:chosen={tab} />
  <div class="view" hidden={tab !== 'Calls'}><CallsTab {log} /></div>
  {#if tab === 'Objects'}<div class="view"><ObjectsTab /></div>{/if}
</div>

<style>
  .panel {
    display: flex;
    flex-direction: column;
    height: 100%;
    container-type: size;
  }

  .view {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow-y: auto;
    overscroll-behavior: contain;
  }
</style>
