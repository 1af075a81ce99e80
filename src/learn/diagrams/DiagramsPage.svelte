<script lang="ts">
  import PageHeader from '../../ui/components/PageHeader.svelte';
  import { concepts, OVERVIEW } from './class-model.ts';
  import ClassDiagram from './ClassDiagram.svelte';

  const { concept = OVERVIEW }: { concept?: string } = $props();

  const { domain, around } = concepts();
  const GROUPS = { 'The domain': domain, 'The layers around it': around };
  const LABELS: Record<string, string> = { catalog: 'Catalogue', shared: 'Errors and observables' };

  function labelOf(name: string) {
    if (around.includes(name)) return name.replace('-', '/');
    return Object.hasOwn(LABELS, name) ? LABELS[name] : name.charAt(0).toUpperCase() + name.slice(1);
  }
</script>

<div class="page stack">
  <PageHeader
    title="Class diagrams"
    text="Each one is drawn from the source of the shop you are using, so it is never out of date. Choose a class to read its code."
    back={{ href: '#/learn', label: 'The course' }}
  />
  <nav class="stack tight" aria-label="Diagrams">
    {#each Object.entries(GROUPS) as [group, names] (group)}
      <p class="eyebrow">{group}</p>
      <div class="chips">
        {#each names as name (name)}
          <a class="chip" href="#/learn/diagrams/{name}" aria-current={name === concept ? 'page' : undefined}>
            {labelOf(name)}
          </a>
        {/each}
      </div>
    {/each}
  </nav>
  <h2>{labelOf(concept)}</h2>
  <ClassDiagram {concept} />
</div>

<style>
  @media (min-width: 48rem) {
    .chips {
      flex-wrap: wrap;
    }
  }
</style>
