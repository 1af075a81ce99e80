<!-- @component What TypeScript objects to. For Python, it starts with how TypeScript says the same. -->
<script lang="ts">
  import type { Program } from '../compiler/program.ts';
  import type { Failure } from '../sandbox/run-events.ts';
  import PythonPointer from '../search/PythonPointer.svelte';
  import { problemHeading } from './problem-heading.ts';

  /** One mistake can set off dozens of objections, and the first is the one to mend. */
  const MOST_LISTED = 10;

  const { program, failure, hasEnded = false }: { program: Program; failure?: Failure; hasEnded?: boolean } = $props();
  const { problems, source } = $derived(program);
</script>

{#if problems.length > 0}
  <PythonPointer {source} />
  <div class="notice warn">
    <strong>{problemHeading(program, failure, hasEnded)}</strong>
    <ul class="plain">
      {#each problems.slice(0, MOST_LISTED) as { line, message }, index (index)}<li>Line {line}: {message}</li>{/each}
      {#if problems.length > MOST_LISTED}<li>And {problems.length - MOST_LISTED} more.</li>{/if}
    </ul>
  </div>
{/if}

<style>
  li {
    margin-top: var(--space-1);
    overflow-wrap: anywhere;
    font-size: var(--text-sm);
    white-space: pre-wrap;
  }
</style>
