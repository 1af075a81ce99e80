<!-- @component An editor, a Run button and what came of it. Nothing runs until Run is pressed. -->
<script lang="ts">
  import { onDestroy, tick } from 'svelte';
  import Icon from '../../ui/components/Icon.svelte';
  import Lazy from '../../ui/components/Lazy.svelte';
  import { useNotices } from '../../ui/components/notices.svelte.ts';
  import { useCourse } from '../course/course-context.ts';
  import PracticeLauncher from '../practice/PracticeLauncher.svelte';
  import { Attempt } from '../sandbox/attempt.svelte.ts';
  import StepButton from '../stepper/StepButton.svelte';
  import Results from './Results.svelte';

  interface Props {
    code: string;
    /** What Reset goes back to. */
    original: string;
    checks?: string;
    onchange: (code: string) => void;
    /** Told of each run that ended by itself, with the code that ran. */
    onchecked?: (source: string, isSolved: boolean) => void;
  }

  const { code, original, checks, onchange, onchecked }: Props = $props();
  const { compiler } = useCourse();
  const notices = useNotices();
  const loadEditor = () => import('../editor/Editor.svelte');
  let attempt = $state.raw<Attempt>();
  let toolbar = $state<HTMLElement>();
  let outcome = $state<HTMLElement>();

  async function run() {
    attempt?.stop();
    const started = (attempt = new Attempt(compiler, code, checks));
    await started.finished;
    if (!started.wasInterrupted) onchecked?.(started.source, started.isSolved);
    await tick();
    if (attempt === started) revealResults();
  }

  /** On a narrow screen the results follow the toolbar down the page, and may start out of sight. */
  function revealResults() {
    outcome?.scrollTo(0, 0);
    const results = outcome?.getBoundingClientRect();
    if (results && results.bottom > innerHeight + 1) toolbar?.scrollIntoView({ block: 'center' });
  }

  async function reset() {
    const message = 'Your changes to this code will be lost.';
    const question = { title: 'Go back to the starting code?', message, confirmLabel: 'Reset my code', danger: true };
    if (!(await notices.confirm(question))) return;
    attempt?.stop();
    attempt = undefined;
    onchange(original);
  }

  onDestroy(() => attempt?.stop());
</script>

<section class="workbench" aria-label="Your code">
  <div class="editor"><Lazy load={loadEditor} props={{ code, onchange, onrun: run }} /></div>

  <div class="row tight toolbar" bind:this={toolbar}>
    <button class="button primary" title="Ctrl or ⌘ + Enter" onclick={run}><Icon name="play" size={16} /> Run</button>
    {#if attempt?.isRunning}
      <button class="button" onclick={() => attempt?.stop()}><Icon name="stop" size={16} /> Stop</button>
    {:else}
      <StepButton source={code} {checks} />
      {#if attempt?.report.hasPlugIn}<PracticeLauncher source={code} />{/if}
    {/if}
    <button class="button quiet small reset" disabled={code === original} onclick={reset}>Reset</button>
  </div>

  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="outcome" role="log" aria-label="Results" tabindex="0" bind:this={outcome}>
    {#if attempt}
      <Results {attempt} {checks} {code} />
    {:else}
      <p class="muted small">
        {checks ? 'Run your code to try it against the checks.' : 'What your code prints will show here.'}
        It runs in a sandbox, away from the shop’s data and the network.
      </p>
    {/if}
  </div>
</section>

<style>
  .workbench {
    display: flex;
    flex-direction: column;
    height: 100%;
    background: var(--surface);
  }

  .editor {
    height: 60dvh;
    min-height: 8rem;
  }

  .toolbar {
    padding: var(--space-2) var(--space-1) var(--space-2) var(--space-4);
    border-block: 1px solid var(--line);
    background: var(--sunken);
  }

  .reset {
    margin-left: auto;
  }

  .outcome {
    padding: var(--space-4);
    outline-offset: -2px;
  }

  @container learn (min-width: 56rem) {
    .editor {
      flex: 1 1 0;
    }

    .outcome {
      max-height: 36%;
      overflow-y: auto;
    }
  }
</style>
