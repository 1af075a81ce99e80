<!-- @component What a recorded run had printed by one step and, at its last, how it ended. -->
<script lang="ts">
  import CheckOutcome from '../workbench/CheckOutcome.svelte';
  import FailureText from '../workbench/FailureText.svelte';
  import Printed from '../workbench/Printed.svelte';
  import type { Stepping } from './stepping.svelte.ts';

  const { stepping, place, isCheck }: { stepping: Stepping; place: number; isCheck: boolean } = $props();
  const { steps, report } = $derived(stepping);
  const printed = $derived(report.output.slice(0, steps[place]?.printed));
  const isLast = $derived(!stepping.isRecording && place === steps.length - 1);
</script>

<Printed lines={printed} />
{#if report.failure && (isLast || !steps.at(-1)?.isError)}
  <p class="notice bad small"><FailureText failure={report.failure} /></p>
{:else if isLast && report.checks.length > 0}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <ul class="plain" aria-label="Outcome of the check" tabindex="0">
    {#each report.checks as result (result)}<CheckOutcome {result} />{/each}
  </ul>
{:else if stepping.onlyDeclares && isCheck}
  <p class="notice info small">This check called none of your methods or functions.</p>
{:else if stepping.onlyDeclares && stepping.outlines.length > 0}
  <p class="notice info small">
    None of your methods ran. Add lines that make an object and call it, to see them step by step.
  </p>
{/if}

<style>
  .notice {
    border-radius: 0;
  }

  ul {
    max-height: 25dvh;
    padding: var(--space-2) var(--space-4);
    overflow-y: auto;
    border-top: 1px solid var(--line);
    background: var(--surface);
  }
</style>
