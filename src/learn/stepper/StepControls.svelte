<!-- @component Moves through the steps of a run, by buttons, a slider and the arrow keys. -->
<script lang="ts">
  import Icon from '../../ui/components/Icon.svelte';
  import { stepOver } from './moves.ts';
  import type { Step } from './recording.ts';

  let {
    steps,
    isRecording,
    place = $bindable(),
  }: { steps: readonly Step[]; isRecording: boolean; place: number } = $props();
  const last = $derived(steps.length - 1);

  function moveTo(wanted: number) {
    place = Math.max(0, Math.min(last, wanted));
  }

  function moveByKey(event: KeyboardEvent) {
    const places: Record<string, number> = { ArrowLeft: place - 1, ArrowRight: place + 1, Home: 0, End: last };
    const target = event.target as Element;
    const hasItsOwnKeys = target.matches('select, input') || target.closest('dialog dialog');
    if (!Object.hasOwn(places, event.key) || hasItsOwnKeys || event.altKey || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    event.stopPropagation();
    moveTo(places[event.key]!);
  }
</script>

<svelte:window onkeydowncapture={moveByKey} />

<div class="controls">
  <p class={['small', { error: steps[place]?.isError }]} role="status">
    <strong>
      Step {(place + 1).toLocaleString('en')} of {steps.length.toLocaleString('en')}{isRecording ? '…' : '.'}
    </strong>
    {steps[place]?.note}
  </p>
  <input type="range" aria-label="Step" min="0" max={last} bind:value={place} />
  <div class="row tight buttons">
    <button
      class="button small"
      aria-label="Step back"
      title="Step back (←)"
      aria-disabled={place === 0}
      onclick={() => moveTo(place - 1)}
    >
      <Icon name="chevron-left" size={16} />
    </button>
    <button class="button small primary" title="→" aria-disabled={place === last} onclick={() => moveTo(place + 1)}>
      Step forward
    </button>
    <button
      class="button small quiet"
      title="Go on without going into the calls that this line makes"
      aria-disabled={place === last}
      onclick={() => moveTo(stepOver(steps, place))}
    >
      Step over
    </button>
    <button class="button small quiet" title="End" onclick={() => moveTo(place === last ? 0 : last)}>
      {place === last ? 'Start' : 'End'}
    </button>
  </div>
</div>

<style>
  .controls {
    display: grid;
    gap: 0 var(--space-4);
    align-items: center;
    padding: var(--space-2) var(--space-4) calc(var(--space-2) + env(safe-area-inset-bottom));
    border-top: 1px solid var(--line);
    background: var(--surface);
  }

  /* Always two lines tall, so that the diagram does not jump as the sentence changes. */
  p {
    height: 2lh;
    overflow: hidden;
    overflow-wrap: anywhere;
  }

  .error {
    color: var(--bad);
  }

  input {
    width: 100%;
    min-height: 2rem;
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    accent-color: var(--accent);
  }

  .buttons {
    flex-wrap: nowrap;
    justify-content: space-between;
    white-space: nowrap;
  }

  @container (min-width: 40rem) {
    .controls {
      grid-template-columns: minmax(0, 1fr) auto;
    }

    p {
      grid-column: 1 / -1;
      height: 1lh;
    }
  }
</style>
