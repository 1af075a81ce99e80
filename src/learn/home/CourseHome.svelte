<script lang="ts">
  import contents from 'virtual:course';
  import Icon from '../../ui/components/Icon.svelte';
  import PageTitle from '../../ui/components/PageTitle.svelte';
  import { useCourse } from '../course/course-context.ts';
  import { partOf, PARTS } from '../course/lesson.ts';
  import PresentButton from '../course/PresentButton.svelte';
  import ClassCard from './ClassCard.svelte';
  import Handouts from './Handouts.svelte';
  import LessonList from './LessonList.svelte';
  import OfflineCard from './OfflineCard.svelte';
  import WorkCard from './WorkCard.svelte';

  const { progress } = useCourse();
  const { lessons } = contents;
  const unsolved = $derived(lessons.filter(({ id }) => !progress().lesson(id).solved));
  const solvedCount = $derived(lessons.length - unsolved.length);
  const next = $derived(unsolved[0]);
</script>

<PageTitle title="Learn object-oriented design" />

<div class="page stack loose">
  <header>
    <div class="stack">
      <p class="eyebrow">A course in {lessons.length} lessons</p>
      <h1>Learn objects from a shop that <em>really runs</em></h1>
      <p class="lead muted">
        Predict what will happen, watch the real objects do it, and read the code that did it. Then write a class of
        your own and use it at the checkout.
      </p>
      <div class="row">
        {#if next}
          <a class="button primary large" href="#/learn/{next.id}">
            {solvedCount === 0 ? 'Start' : 'Continue'} with lesson {next.label}
            <Icon name="arrow-right" />
          </a>
        {/if}
        <PresentButton />
      </div>
    </div>

    <div class="card stack">
      <div class="stack tight">
        <p id="solved"><strong class="count">{solvedCount}</strong> of {lessons.length} exercises solved</p>
        <progress aria-labelledby="solved" value={solvedCount} max={lessons.length}></progress>
      </div>
      <ul class="list">
        <li>
          <a class="tool" href="#/learn/search">
            <Icon name="search" size={24} />
            <span><strong>Search and glossary</strong> <small>Any idea or class, or its name in Python</small></span>
          </a>
        </li>
        <li>
          <a class="tool" href="#/learn/playground">
            <Icon name="code" size={24} />
            <span><strong>Playground</strong> <small>Write anything against the shop’s own classes</small></span>
          </a>
        </li>
        <li>
          <a class="tool" href="#/learn/diagrams">
            <Icon name="diagram" size={24} />
            <span><strong>Class diagrams</strong> <small>The whole design, drawn from its source</small></span>
          </a>
        </li>
        <li>
          <a class="tool" href="#/learn/teach">
            <Icon name="users" size={24} />
            <span><strong>For teachers</strong> <small>Hand out lessons, and mark a whole class</small></span>
          </a>
        </li>
      </ul>
    </div>
  </header>

  <Handouts />
  <OfflineCard />

  {#each PARTS as part (part)}
    <section class="stack">
      <div>
        <h2>{part.title}</h2>
        <p class="muted">{part.summary}</p>
      </div>
      <LessonList lessons={lessons.filter((lesson) => partOf(lesson) === part)} />
    </section>
  {/each}

  <div class="columns keeping">
    <ClassCard />
    <WorkCard />
  </div>
</div>

<style>
  header {
    display: grid;
    gap: var(--space-6);
    align-items: center;
    padding-block: var(--space-4);
  }

  @container learn (min-width: 56rem) {
    header {
      grid-template-columns: minmax(0, 1fr) 24rem;
      gap: var(--space-8);
      padding-block: var(--space-6);
    }
  }

  h1 {
    max-width: 18ch;
    font-size: var(--text-3xl);
    line-height: 1.05;
  }

  em {
    color: var(--accent);
    font-style: normal;
  }

  .lead {
    max-width: 36rem;
    font-size: var(--text-lg);
  }

  .count {
    font-family: var(--font-display);
    font-size: var(--text-2xl);
    font-weight: 460;
    line-height: 1;
  }

  .list li:last-child {
    padding-bottom: 0;
  }

  .tool {
    display: flex;
    gap: var(--space-4);
    align-items: center;
    min-height: var(--target);
    text-decoration: none;
  }

  .tool:hover strong {
    text-decoration: underline;
  }

  small {
    display: block;
    color: var(--ink-soft);
    font-size: var(--text-sm);
  }

  .columns {
    --column: 20rem;
    align-items: stretch;
  }

  .keeping {
    padding-top: var(--space-6);
    border-top: 1px solid var(--line);
    gap: var(--space-6);
  }
</style>
