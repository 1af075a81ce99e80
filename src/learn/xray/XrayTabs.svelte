<!-- @component The X-ray's two views. It records for as long as it is mounted, and forgets everything afterwards. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import CallsTab from './CallsTab.svelte';
  import ObjectsTab from './inspector/ObjectsTab.svelte';
  import { recorder } from './recorder.ts';
  import { TraceLog } from './trace-log.svelte.ts';

  const TABS = ['Calls', 'Objects'] as const;

  const log = new TraceLog();
  let tab = $state<(typeof TABS)[number]>('Calls');

  onMount(() => {
    // A trace may end while Svelte is drawing, which is no time to change its state.
    recorder.start((trace) => queueMicrotask(() => log.keep(trace)));
    return () => recorder.stop();
  });
</script>

<div class="panel">
  <div class="tabs" role="group" aria-label="X-ray views">
    {#each TABS as name (name)}
      <button type="button" aria-pressed={tab === name} onclick={() => (tab = name)}>{name}</button>
    {/each}
  </div>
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

  .tabs {
    display: flex;
    margin-bottom: var(--space-1);
    border-bottom: 1px solid var(--line);
  }

  button {
    flex: 1;
    min-height: var(--target);
    border: 0;
    outline-offset: -2px;
    background: none;
    color: var(--ink-soft);
    font-weight: var(--weight-medium);
  }

  [aria-pressed='true'] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--ink);
  }

  .view {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow-y: auto;
    overscroll-behavior: contain;
  }
</style>
