<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon, { type IconName } from '../../ui/components/Icon.svelte';
  import Lazy from '../../ui/components/Lazy.svelte';
  import { useRouter } from '../../ui/routing/router.svelte.ts';
  import { SECTION_TITLES, type LessonSummary, type Section } from '../course/lesson.ts';
  import Code from './Code.svelte';
  import Excerpt from './Excerpt.svelte';
  import Html from './Html.svelte';
  import Question from './Question.svelte';
  import RunnableSnippet from './RunnableSnippet.svelte';
  import ShopLink from './ShopLink.svelte';

  const { section, lesson, children }: { section: Section; lesson: LessonSummary; children?: Snippet } = $props();

  const ICONS: Record<Section['kind'], IconName> = {
    problem: 'store',
    predict: 'help',
    shop: 'xray',
    source: 'file',
    exercise: 'edit',
    limits: 'alert',
    python: 'repeat',
  };
  const loadDiagram = () => import('../diagrams/ClassDiagram.svelte');
  const askedFor = useRouter().route.query.get('section');

  function reveal(element: HTMLElement) {
    if (askedFor === section.kind) element.scrollIntoView();
  }
</script>

<section class={['stack', { panel: section.kind === 'python' }]} {@attach reveal}>
  <h2><span><Icon name={ICONS[section.kind]} /></span> {SECTION_TITLES[section.kind]}</h2>
  {#each section.blocks as block (block)}
    {#if block.kind === 'prose'}
      <div class="prose"><Html html={block.html} /></div>
    {:else if block.kind === 'code'}
      <div class="listing"><Code html={block.html} /></div>
    {:else if block.kind === 'question'}
      <Question lesson={lesson.id} id={block.id} options={block.options} />
    {:else if block.kind === 'snippet'}
      <RunnableSnippet source={block.source} html={block.html} />
    {:else if block.kind === 'excerpt'}
      <Excerpt path={block.path} lines={block.lines} />
    {:else if block.kind === 'shop'}
      <ShopLink errand={block.errand} {lesson} />
    {:else}
      <Lazy load={loadDiagram} props={{ concept: block.name }} />
    {/if}
  {/each}
  {@render children?.()}
</section>

<style>
  h2 {
    display: flex;
    gap: var(--space-3);
    align-items: center;
  }

  span {
    display: grid;
    flex: none;
    place-items: center;
    width: 2.25rem;
    height: 2.25rem;
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
  }

  .panel {
    padding: clamp(var(--space-4), 2.5vw, var(--space-5));
    border-radius: var(--radius-lg);
    background: var(--info-soft);
  }

  .panel span {
    background: var(--surface);
    color: var(--info);
  }
</style>
