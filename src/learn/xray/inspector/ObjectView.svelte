<!-- @component One live object: its identity, its state, a practice copy and its prototype chain. -->
<script lang="ts">
  import { observe } from '../../../ui/bridge/live.svelte.ts';
  import Icon from '../../../ui/components/Icon.svelte';
  import { identityOf } from '../recording/known-classes.ts';
  import LiveDiagram from './LiveDiagram.svelte';
  import LiveTree from './LiveTree.svelte';
  import type { Supplies } from './practice-moves.ts';
  import PracticeBench from './PracticeBench.svelte';
  import PrototypeChain from './PrototypeChain.svelte';
  import type { Subject } from './subjects.ts';

  const { subject, supplies }: { subject: Subject; supplies: Supplies } = $props();
  const object = $derived(subject.object);
  const watch = $derived(observe(object));
  let copiesMade = $state(0);
</script>

<section class="stack tight">
  <h3><code>{identityOf(object)}</code></h3>
  <p class="muted small">{subject.about} The same number after @ always means the very same object.</p>
  <LiveTree {object} {watch} />
</section>

<section class="stack tight">
  <h3>Object diagram</h3>
  <LiveDiagram {object} variable={subject.variable} {watch} />
</section>

<section class="stack tight">
  <h3>Try its methods</h3>
  <p class="muted small">You work on a copy, so the shop stays as it is. Try a value that should be refused, too.</p>
  <div>
    <button type="button" class="button small" onclick={() => copiesMade++}>
      <Icon name="flask" size={16} />
      {copiesMade === 0 ? 'Make a practice copy' : 'Start from a new copy'}
    </button>
  </div>
  {#if copiesMade > 0}
    {#key copiesMade}<PracticeBench {subject} {supplies} />{/key}
  {/if}
</section>

<section class="stack tight">
  <h3>Prototype chain</h3>
  <p class="muted small">
    A method is looked for from the top down, and the first one found runs. One that is struck out is overridden.
  </p>
  <PrototypeChain {object} />
</section>

<style>
  section + section {
    padding-top: var(--space-4);
    border-top: 1px solid var(--line);
  }
</style>
