<!-- @component The practice shop's frame, with what the learner's code prints and throws in it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { explain } from '../../ui/components/explain.ts';
  import Icon from '../../ui/components/Icon.svelte';
  import Loading from '../../ui/components/Loading.svelte';
  import type { Program } from '../compiler/program.ts';
  import { useCourse } from '../course/course-context.ts';
  import type { Failure, RunEvent } from '../sandbox/run-events.ts';
  import { Sandbox } from '../sandbox/sandbox.ts';
  import FailureText from '../workbench/FailureText.svelte';
  import Printed from '../workbench/Printed.svelte';
  import Problems from '../workbench/Problems.svelte';

  const { source }: { source: string } = $props();
  const { compiler } = useCourse();
  let stage = $state<'opening' | 'open' | 'ended'>('opening');
  let unreadable = $state.raw<Program>();
  let failure = $state.raw<Failure>();
  const printed = $state<string[]>([]);

  function onEvent(event: RunEvent) {
    if (event.kind === 'started') stage = 'open';
    if (event.kind === 'printed') printed.push(event.text);
    if (event.kind === 'failed') failure = event.failure;
    if (event.kind === 'finished') stage = 'ended';
  }

  async function start(sandbox: Sandbox, signal: AbortSignal) {
    const program = await compiler.ask((worker) => worker.compile(source));
    if (!program.isRunnable) return void ([stage, unreadable] = ['ended', program]);
    const script = await compiler.ask((worker) => worker.compileForXray(source));
    if (!signal.aborted) await sandbox.start({ script, appearance: { ...document.documentElement.dataset } }, onEvent);
  }

  function holdShop(container: HTMLElement) {
    const [sandbox, visit] = [new Sandbox('practiceShop', container), new AbortController()];
    untrack(() => start(sandbox, visit.signal)).catch(
      (error) => ([stage, failure] = ['ended', { message: explain(error) }]),
    );
    return () => {
      visit.abort();
      sandbox.close();
    };
  }
</script>

{#if failure}
  <div class="notice bad" role="alert">
    <p><FailureText {failure} /></p>
    {#if stage === 'open'}
      <button class="button icon" aria-label="Dismiss this error" onclick={() => (failure = undefined)}>
        <Icon name="close" />
      </button>
    {/if}
  </div>
{/if}
{#if unreadable}<div class="stack tight problems" role="alert"><Problems program={unreadable} /></div>{/if}
{#if stage === 'opening'}<Loading label="Opening the practice shop" />{/if}
{#if stage !== 'ended'}<div class="frame" {@attach holdShop}></div>{/if}
<Printed lines={printed} />

<style>
  .notice {
    display: flex;
    align-items: center;
    justify-content: space-between;
    border-radius: 0;
  }

  .problems {
    padding: var(--space-4);
  }

  .frame {
    flex: 1;
    min-height: 0;
  }

  .frame :global(iframe) {
    display: block;
    width: 100%;
    height: 100%;
    border: 0;
  }
</style>
