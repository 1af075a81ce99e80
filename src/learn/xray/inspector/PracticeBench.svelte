<!-- @component A copy of one object, a view that subscribes to it, and a form that calls its methods. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { observe } from '../../../ui/bridge/live.svelte.ts';
  import Field from '../../../ui/components/Field.svelte';
  import { recorder } from '../recorder.ts';
  import { identityOf } from '../recording/known-classes.ts';
  import { snapshot } from '../recording/snapshot.ts';
  import LiveTree from './LiveTree.svelte';
  import { movesOf, type Supplies } from './practice-moves.ts';
  import type { Subject } from './subjects.ts';

  const props: { subject: Subject; supplies: Supplies } = $props();

  // The copy is made once, and does not follow later changes in the real shop.
  const { subject, supplies } = untrack(() => ({ ...props }));
  const { object, view } = recorder.ignore(() => subject.copy());
  const copy = observe(object);
  const moves = movesOf(object, subject.variable, supplies);
  const first = moves.find(({ name }) => name === subject.firstMove) ?? moves[0];

  let label = $state(first?.label ?? '');
  let typed = $state(first?.blanks.map(({ example }) => example) ?? []);
  let answer = $state<{ refused: boolean; text: string }>();
  const move = $derived(moves.find((candidate) => candidate.label === label));
  const lines = $derived(copy() && view());

  function choose(chosen = '') {
    label = chosen;
    typed = move?.blanks.map(({ example }) => example) ?? [];
    answer = undefined;
  }

  function call() {
    if (!move) return;
    const inWords = (value: unknown) => recorder.ignore(() => snapshot(value).text);
    try {
      const ready = recorder.ignore(() => move.prepare(typed));
      const result = recorder.record('You', ready);
      answer = { refused: false, text: result === undefined ? 'Done.' : `It returned ${inWords(result)}.` };
    } catch (error) {
      answer = { refused: true, text: `Refused. ${inWords(error)}` };
    }
  }
</script>

<div class="stack">
  <div class="card view" role="group" aria-label="A view of the copy">
    <p class="eyebrow">A view of <code>{identityOf(object)}</code></p>
    <dl>
      {#each lines as [name, text], index (index)}
        <div class="row between">
          <dt>{name}</dt>
          {#key text}<dd>{text}</dd>{/key}
        </div>
      {/each}
    </dl>
  </div>

  <!-- No form element: the practice shop's sandbox does not let one be submitted. -->
  <div class="stack tight">
    <Field label="Method" name="method" options={moves.map((one) => one.label)} bind:value={() => label, choose} />
    <div class="columns tight">
      {#each move?.blanks ?? [] as { name, type, options }, index (label + name)}
        <Field
          label="{name}: {type}"
          {name}
          {options}
          autocomplete="off"
          bind:value={typed[index]}
          onkeydown={(event) => event.key === 'Enter' && !options && call()}
        />
      {/each}
    </div>
    <div class="row tight">
      <button type="button" class="button small primary" onclick={call}>Call it</button>
      <span class="muted small">Each call is drawn under Calls, too.</span>
    </div>
    <div role="status">
      {#if answer}<p class={['notice', answer.refused ? 'bad' : 'ok']}>{answer.text}</p>{/if}
    </div>
  </div>

  <details>
    <summary>The copy’s state</summary>
    <LiveTree {object} watch={copy} />
  </details>
</div>

<style>
  .view {
    padding: var(--space-3) var(--space-4);
    overflow-wrap: anywhere;
    font-size: var(--text-sm);
  }

  .eyebrow code {
    letter-spacing: 0;
    text-transform: none;
  }

  .columns {
    --column: 9rem;
  }

  dl .row {
    flex-wrap: nowrap;
    padding-top: var(--space-1);
  }

  dd {
    padding-inline: var(--space-1);
    border-radius: var(--radius-sm);
    font-weight: 600;
    text-align: right;
    animation: notice 1.2s ease-out;
  }

  @keyframes notice {
    from {
      background: var(--warn-soft);
      box-shadow: 0 0 0 3px var(--warn-soft);
    }
  }
</style>
