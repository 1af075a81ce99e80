<script lang="ts">
  import Lazy from '../../ui/components/Lazy.svelte';
  import { useCourse } from '../course/course-context.ts';
  import type { Block, LessonSummary } from '../course/lesson.ts';
  import Code from './Code.svelte';
  import Excerpt from './Excerpt.svelte';
  import Html from './Html.svelte';
  import Question from './Question.svelte';
  import RunnableSnippet from './RunnableSnippet.svelte';
  import ShopLink from './ShopLink.svelte';

  const { block, lesson }: { block: Block; lesson: LessonSummary } = $props();
  const { progress } = useCourse();
  const loadDiagram = () => import('../diagrams/ClassDiagram.svelte');
  const loadTills = () => import('../tills/TwoTills.svelte');
</script>

{#if block.kind === 'prose'}
  <div class="prose"><Html html={block.html} /></div>
{:else if block.kind === 'code'}
  <div class="listing"><Code html={block.html} /></div>
{:else if block.kind === 'question'}
  <Question
    options={block.options}
    chosen={progress().lesson(lesson.id).predictions[block.id]}
    onchoose={(choice) => progress().predict(lesson.id, block.id, choice)}
  />
{:else if block.kind === 'snippet'}
  <RunnableSnippet source={block.source} html={block.html} />
{:else if block.kind === 'excerpt'}
  <Excerpt path={block.path} lines={block.lines} />
{:else if block.kind === 'shop'}
  <ShopLink walkthrough={block.walkthrough} {lesson} />
{:else if block.kind === 'tills'}
  <Lazy load={loadTills} />
{:else}
  <Lazy load={loadDiagram} props={{ concept: block.name }} />
{/if}
