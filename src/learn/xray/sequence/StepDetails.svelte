<!-- @component One step close up: its source, whose method ran and why, its values, and what it did to the object. -->
<script lang="ts">
  import ObjectDiagram from '../../diagrams/objects/ObjectDiagram.svelte';
  import SourceFile from '../../source/SourceFile.svelte';
  import type { Part } from '../recording/snapshot.ts';
  import { everyCall, type Trace } from '../recording/trace.ts';
  import { dispatchInWords, promisedBy } from './dispatch.ts';
  import SnapshotTree from './SnapshotTree.svelte';
  import { sourcePlaceOf } from './source-place.ts';
  import { stateChanges } from './state-changes.ts';
  import type { Step } from './story.ts';

  const { step, trace }: { step: Step; trace: Trace } = $props();
  const { call } = $derived(step);

  // The step's own caller may be further up, when an object's calls to itself are left out of the drawing.
  const caller = $derived(everyCall(trace.calls).find(({ calls }) => calls.includes(call)));
  const place = $derived(sourcePlaceOf(call, caller));
  const promise = $derived(promisedBy(call));
  const changes = $derived(stateChanges(call.before, call.after));
  let moment = $state<'Before' | 'After'>('After');
  const after = $derived(moment === 'After' ? call.after : undefined);
  const outcome = $derived<Part[]>(
    call.outcome ? [{ name: call.outcome.threw ? 'threw' : 'returned', value: call.outcome.value }] : [],
  );
</script>

<div class="stack">
  <section class="stack tight source">
    <h3 class="eyebrow">Source <code>{place.owner.path}</code></h3>
    <SourceFile path={place.owner.path} locate={place.locate} range={place.range} />
  </section>

  {#if call.kind !== 'event'}
    <section class="stack tight">
      <h3 class="eyebrow">Whose method ran</h3>
      <dl>
        <div>
          <dt>The call</dt>
          <dd>{promise ? `${promise.name}.` : ''}{call.name}</dd>
        </div>
        {#if !call.isStatic}<div>
            <dt>The object’s class</dt>
            <dd>{call.className}</dd>
          </div>{/if}
        <div class="ran">
          <dt>Ran in</dt>
          <dd>{call.owner.name}</dd>
        </div>
      </dl>
      <p class="small">{dispatchInWords(call)}</p>
    </section>
  {/if}

  {#if call.after && call.identity !== call.className}
    <section class="stack tight state">
      <h3 class="eyebrow">State of <code>{call.identity}</code></h3>
      {#if changes.length > 0}
        <table>
          <thead><tr><th>Field</th><th>Before</th><th>After</th></tr></thead>
          <tbody>
            {#each changes as { path, before, after }, index (index)}
              <tr>
                <th scope="row">{path}</th><td>{before ?? '(none)'}</td><td class="after">{after ?? '(none)'}</td>
              </tr>
            {/each}
          </tbody>
        </table>
      {:else}
        <p class="muted small">No change to this object was seen during the call.</p>
      {/if}
      {#if call.after.isCutShort && call.kind !== 'get'}
        <p class="muted small">Only the {call.after.objects.length} nearest objects were compared.</p>
      {/if}
    </section>
  {/if}

  {#if call.kind !== 'event'}
    <section class="stack tight">
      <h3 class="eyebrow">Arguments and result</h3>
      <SnapshotTree parts={[...call.inputs, ...outcome]} />
    </section>
  {/if}

  <section class="stack tight state">
    <div class="row between">
      <h3 class="eyebrow">Object diagram</h3>
      <div class="chips" role="radiogroup" aria-label="Moment of the object diagram">
        {#each call.after ? ['Before', 'After'] : [] as value (value)}
          <label class="chip"><input type="radio" name="xray-moment" {value} bind:group={moment} />{value}</label>
        {/each}
      </div>
    </div>
    <ObjectDiagram graph={after ?? call.before} earlier={after && call.before} atFirst={6} />
  </section>
</div>

<style>
  .source {
    --source-max-height: 10.5rem;
    font-size: 0.925rem;
  }

  @container (min-width: 48rem) {
    .state {
      --diagram-max-height: 42cqh;
      order: -1;
    }
  }

  h3 code {
    overflow-wrap: anywhere;
    font-size: inherit;
    font-weight: 400;
    letter-spacing: 0;
    text-transform: none;
  }

  dl {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-1);
  }

  dl div {
    flex: auto;
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius-sm);
    background: var(--sunken);
  }

  dl .ran {
    background: var(--warn-soft);
  }

  dt {
    color: var(--ink-soft);
    font-size: var(--text-xs);
  }

  dd,
  tbody {
    overflow-wrap: anywhere;
    font: var(--text-xs) / 1.5 var(--font-mono);
  }

  dd,
  .after {
    font-weight: 700;
  }

  th,
  td {
    min-width: 9ch;
    padding-block: var(--space-1);
  }

  .after {
    color: var(--ok);
  }
</style>
