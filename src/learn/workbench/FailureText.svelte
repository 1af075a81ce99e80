<script lang="ts">
  import type { Failure } from '../sandbox/run-events.ts';

  const { failure }: { failure: Failure } = $props();
</script>

<span>{failure.message}</span>
{#if failure.line}<small>The last of your lines to run was line {failure.line}.</small>{/if}

<style>
  span {
    overflow-wrap: anywhere;
  }

  small {
    display: block;
    font-size: var(--text-sm);
  }
</style>
