<script lang="ts">
  import { onDestroy } from 'svelte';
  import Icon from '../../ui/components/Icon.svelte';
  import { useCourse } from '../course/course-context.ts';
  import { linkToCode } from '../course/links.ts';
  import { Attempt } from '../sandbox/attempt.svelte.ts';
  import StepButton from '../stepper/StepButton.svelte';
  import Results from '../workbench/Results.svelte';
  import Code from './Code.svelte';

  const { source, html }: { source: string; html: string } = $props();
  const { compiler } = useCourse();
  let attempt = $state.raw<Attempt>();

  function run() {
    attempt?.stop();
    attempt = new Attempt(compiler, source);
  }

  onDestroy(() => attempt?.stop());
</script>

<div class="listing">
  <Code {html} />
  <div class="row tight actions">
    <button class="button quiet small" aria-label="Run this example" onclick={run}>
      <Icon name="play" size={16} /> Run
    </button>
    <StepButton {source} label="Step through this example" quiet />
    <a class="button quiet small" href={linkToCode(`${source}\n`)}>Open in the playground</a>
  </div>
  <div aria-live="polite">
    {#if attempt}<div class="answer"><Results {attempt} /></div>{/if}
  </div>
</div>

<style>
  .actions,
  .answer {
    border-top: 1px solid var(--line);
  }

  .actions {
    gap: 0;
    padding-inline: var(--space-1);
  }

  a.button {
    margin-left: auto;
    color: var(--ink-soft);
  }

  .answer {
    padding: var(--space-3);
  }
</style>
