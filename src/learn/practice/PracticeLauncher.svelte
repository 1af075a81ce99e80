<!-- @component Opens the practice shop over the page, with the learner's code installed in it. -->
<script lang="ts">
  import { explain } from '../../ui/components/explain.ts';
  import Icon from '../../ui/components/Icon.svelte';
  import Loading from '../../ui/components/Loading.svelte';
  import { useCourse } from '../course/course-context.ts';
  import type { Failure, RunEvent } from '../sandbox/run-events.ts';
  import { Sandbox } from '../sandbox/sandbox.ts';
  import FailureText from '../workbench/FailureText.svelte';

  const { source }: { source: string } = $props();
  const id = $props.id();
  const { compiler } = useCourse();
  let dialog = $state<HTMLDialogElement>();
  let stage = $state<'closed' | 'opening' | 'open' | 'ended'>('closed');
  let failure = $state.raw<Failure>();
  let printed = $state<string[]>([]);
  const isRunning = $derived(stage === 'opening' || stage === 'open');

  function open() {
    [stage, failure, printed] = ['opening', undefined, []];
    dialog?.showModal();
  }

  function onEvent(event: RunEvent) {
    if (event.kind === 'started') stage = 'open';
    if (event.kind === 'printed') printed.push(event.text);
    if (event.kind === 'failed') failure = event.failure;
    if (event.kind === 'finished') stage = 'ended';
  }

  async function start(container: HTMLElement, signal: AbortSignal) {
    try {
      const script = await compiler.ask('compileForXray', source);
      const job = { script, appearance: { ...document.documentElement.dataset } };
      if (signal.aborted) return;
      const sandbox = new Sandbox('practiceShop', container);
      signal.addEventListener('abort', () => sandbox.close());
      await sandbox.start(job, onEvent);
    } catch (error) {
      [stage, failure] = ['ended', { message: explain(error) }];
    }
  }

  function holdShop(container: HTMLElement) {
    const visit = new AbortController();
    void start(container, visit.signal);
    return () => visit.abort();
  }
</script>

<button class="button small launch" onclick={open}><Icon name="store" size={18} /> Try it in the shop</button>

<dialog bind:this={dialog} aria-labelledby={id} onclose={() => (stage = 'closed')}>
  <header>
    <h2 {id}>Practice shop</h2>
    <p class="small">Your classes, in the real storefront. Nothing here is kept.</p>
    <button class="button small" onclick={() => dialog?.close()}>
      <Icon name="code" size={18} /> Back to my code
    </button>
  </header>
  {#if failure && stage !== 'closed'}<p class="notice bad" role="alert"><FailureText {failure} /></p>{/if}
  {#if stage === 'opening'}<Loading label="Opening the practice shop" />{/if}
  {#if isRunning}<div class="frame" {@attach holdShop}></div>{/if}
  <div role="log" aria-label="Printed by your code">
    {#if printed.length > 0 && stage !== 'closed'}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      <div class="printed" tabindex="0"><pre>{printed.join('\n')}</pre></div>
    {/if}
  </div>
</dialog>

<style>
  .launch.button {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }

  dialog {
    width: 100%;
    max-width: none;
    height: 100%;
    max-height: none;
    padding: 0;
    border: 0;
    background: var(--paper);
    color: var(--ink);
  }

  dialog[open] {
    display: flex;
    flex-direction: column;
  }

  header {
    display: flex;
    gap: var(--space-4);
    align-items: center;
    justify-content: space-between;
    padding: var(--space-1) var(--space-4);
    background: var(--deep);
    color: var(--on-deep);
  }

  h2 {
    font-size: var(--text-lg);
  }

  header p {
    flex: 1;
    color: var(--on-deep-soft);
  }

  header .button,
  header .button:hover {
    background: none;
    color: inherit;
  }

  .notice {
    border-radius: 0;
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

  /* A reversed column stays scrolled to its newest line. */
  .printed {
    display: flex;
    flex-direction: column-reverse;
    max-height: 5.5rem;
    padding: var(--space-2) var(--space-4);
    overflow-y: auto;
    outline-offset: -2px;
    background: var(--deep);
    color: var(--on-deep);
  }

  pre {
    margin: 0;
    overflow-wrap: anywhere;
    font-size: var(--text-code);
    white-space: pre-wrap;
  }

  @media (max-width: 44rem) {
    header p {
      display: none;
    }
  }
</style>
