<!-- @component What came of a run. How it ended comes first, so that no amount of output can push that out of sight. -->
<script lang="ts">
  import type { Attempt } from '../sandbox/attempt.svelte.ts';
  import StepButton from '../stepper/StepButton.svelte';
  import CheckOutcome from './CheckOutcome.svelte';
  import FailureText from './FailureText.svelte';
  import Problems from './Problems.svelte';

  interface Props {
    attempt: Attempt;
    /** An exercise's checks. */
    checks?: string;
    /** The code as it is now, which may no longer be the code that ran. */
    code?: string;
  }

  const { attempt, checks, code = attempt.source }: Props = $props();
  const { output, checks: results, failure, hasPlugIn } = $derived(attempt.report);
  const passed = $derived(results.filter((result) => result.passed));
  const failed = $derived(results.filter((result) => !result.passed));
  const isOutdated = $derived(code !== attempt.source);
</script>

<div class="stack tight">
  {#if attempt.isRunning}
    <p class="muted small">{attempt.program ? 'Running…' : 'Compiling…'}</p>
  {:else if isOutdated}
    <p class="muted small"><strong>The code has changed since this run.</strong> Press Run to try it as it is now.</p>
  {:else if checks !== undefined && attempt.isSolved}
    <p class="notice ok"><strong>Solved.</strong> Every check passes.</p>
  {:else if results.length > 0 && !failure}
    <p><strong>{passed.length} of {results.length} checks pass.</strong></p>
  {:else if hasPlugIn && !failure}
    <p class="muted small">Your code is ready to plug in. Press <strong>Try it in the shop</strong>.</p>
  {:else if output.length === 0 && attempt.program?.problems.length === 0 && !failure}
    <p class="muted small">It ran and printed nothing. Use <code>console.log</code> to see a value.</p>
  {/if}

  {#if failure}<p class="notice bad"><FailureText {failure} /></p>{/if}
  {#if attempt.program}<Problems program={attempt.program} {failure} hasEnded={!attempt.isRunning} />{/if}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  {#if output.length > 0}<pre class="output" tabindex="0">{output.join('\n')}</pre>{/if}

  {#if results.length > 0}
    <ul class="plain stack tight" aria-label="Checks">
      {#each [...failed, ...(isOutdated ? [] : passed)] as result (result)}
        <CheckOutcome {result}>
          {#if !result.passed}
            <StepButton
              source={code}
              {checks}
              check={results.indexOf(result)}
              label="Step through: {result.title}"
              quiet
            />
          {/if}
        </CheckOutcome>
      {/each}
    </ul>
  {/if}
</div>

<style>
  .output {
    max-height: 16lh;
    margin: 0;
    padding: var(--space-3) var(--space-4);
    overflow-y: auto;
    overflow-wrap: anywhere;
    border-radius: var(--radius);
    background: var(--sunken);
    font-size: var(--text-code);
    font-variant-ligatures: none;
    white-space: pre-wrap;
  }
</style>
