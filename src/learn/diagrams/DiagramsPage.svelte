<script lang="ts">
  import PageHeader from '../../ui/components/PageHeader.svelte';
  import { concepts, OVERVIEW } from './class-model.ts';
  import ClassDiagram from './ClassDiagram.svelte';

  const { concept = OVERVIEW }: { concept?: string } = $props();

  const LABELS: Record<string, string> = { app: 'Use cases', catalog: 'Catalogue', shared: 'Errors and observables' };
  const labelOf = (name: string) => LABELS[name] ?? name.charAt(0).toUpperCase() + name.slice(1);
</script>

<div class="page stack">
  <PageHeader
    title="Class diagrams"
    text="Each one is drawn from the source of the shop you are using, so it is never out of date. Choose a class to read its code."
    back={{ href: '#/learn', label: 'The course' }}
  />
  <nav class="chips" aria-label="Diagrams">
    {#each concepts() as name (name)}
      <a class="chip" href="#/learn/diagrams/{name}" aria-current={name === concept ? 'page' : undefined}>
        {labelOf(name)}
      </a>
    {/each}
  </nav>
  <h2>{labelOf(concept)}</h2>
  <ClassDiagram {concept} />
</div>

<style>
  @media (min-width: 48rem) {
    nav {
      flex-wrap: wrap;
    }
  }
</style>
