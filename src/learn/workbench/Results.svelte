<script lang="ts">
  import type { Attempt } from '../sandbox/attempt.svelte.ts';
  import CheckOutcome from './CheckOutcome.svelte';
  import FailureText from './FailureText.svelte';

  const { attempt, isExercise = false }: { attempt: Attempt; isExercise?: boolean } = $props();
  const { output, checks, failure } = $derived(attempt.report);
  const problems = $derived(attempt.program?.problems ?? []);
  const passed = $derived(checks.filter((check) => check.passed));
  const failed = $derived(checks.filter((check) => !check.passed));
</script>

<div class="stack tight">
  {#if attempt.isRunning}
    <p class="muted small">{attempt.program ? 'Running…' : 'Compiling…'}</p>
  {:else if isExercise && attempt.isSolved}
    <p class="notice ok"><strong>Solved.</strong> Every check passes.</p>
  {:else if checks.length > 0 && !failure}
    <p><strong>{passed.length} of {checks.length} checks pass.</strong></p>
  {:else if attempt.report.hasPlugIn && !failure}
    <p class="muted small">Your code is ready to plug in. Press <strong>Try it in the shop</strong>.</p>
  {:else if output.length === 0 && problems.length === 0 && !failure}
    <p class="muted small">It ran and printed nothing. Use <code>console.log</code> to see a value.</p>
  {/if}

  {#if output.length > 0}<pre class="output">{output.join('\n')}</pre>{/if}
  {#if failure}<p class="notice bad"><FailureText {failure} /></p>{/if}

  {#if problems.length > 0}
    <div class="notice warn">
      <strong>
        {#if !attempt.program?.isRunnable}
          TypeScript cannot read this code, so it did not run.
        {:else}
          The code ran, but TypeScript finds fault with it.
        {/if}
      </strong>
      <ul class="plain">
        {#each problems as { line, message }, index (index)}<li>Line {line}: {message}</li>{/each}
      </ul>
    </div>
  {/if}

  {#if checks.length > 0}
    <ul class="plain stack tight" aria-label="Checks">
      {#each [...failed, ...passed] as result (result)}<CheckOutcome {result} />{/each}
    </ul>
  {/if}
</div>

<style>
  .output {
    margin: 0;
    padding: var(--space-3) var(--space-4);
    border-radius: var(--radius);
    background: var(--sunken);
    font-size: var(--text-code);
    font-variant-ligatures: none;
  }

  .output,
  li {
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }

  li {
    margin-top: var(--space-1);
    font-size: var(--text-sm);
  }
</style>
