<!-- @component Everything under `#/learn`. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import contents from 'virtual:course';
  import { observe } from '../ui/bridge/live.svelte.ts';
  import EmptyState from '../ui/components/EmptyState.svelte';
  import Lazy from '../ui/components/Lazy.svelte';
  import { useRouter } from '../ui/routing/router.svelte.ts';
  import HandoutPage from './classroom/HandoutPage.svelte';
  import { CompilerClient } from './compiler/compiler-client.ts';
  import { provideCourse } from './course/course-context.ts';
  import { Progress } from './course/progress.ts';
  import CourseHome from './home/CourseHome.svelte';
  import './learn.css';
  import PlaygroundPage from './playground/PlaygroundPage.svelte';
  import LessonPage from './reader/LessonPage.svelte';

  const router = useRouter();
  const progress = observe(new Progress(() => localStorage));
  const compiler = new CompilerClient();
  provideCourse({ progress, compiler });
  onDestroy(() => compiler.close());

  const [, page, detail] = $derived(router.route.segments);
  const lesson = $derived(contents.lessons.find(({ id, label }) => page === id || page === label));
  const loadSearch = () => import('./search/SearchPage.svelte');
  const loadTeaching = () => import('./classroom/TeachPage.svelte');
  const loadMarking = () => import('./classroom/MarkingPage.svelte');
  const loadDiagrams = () => import('./diagrams/DiagramsPage.svelte');
</script>

<svelte:window onstorage={() => progress().refresh()} />

<main class="learn">
  {#if progress().trouble}
    <p class="notice warn" role="alert">
      <strong>Your work is not being saved.</strong>
      {progress().trouble} You can still export it from <a href="#/learn">the course’s home page</a>.
    </p>
  {/if}

  {#if !page}
    <CourseHome />
  {:else if page === 'playground'}
    {const link = $derived(router.route.query.get('code'))}
    {#key link}<PlaygroundPage link={link ?? undefined} />{/key}
  {:else if page === 'search'}
    <Lazy load={loadSearch} />
  {:else if page === 'handout'}
    {const packed = $derived(router.route.query.get('set') ?? undefined)}
    {#key packed}<HandoutPage {packed} />{/key}
  {:else if page === 'teach'}
    <Lazy load={loadTeaching} />
  {:else if page === 'mark'}
    <Lazy load={loadMarking} />
  {:else if page === 'diagrams'}
    <Lazy load={loadDiagrams} props={{ concept: detail }} />
  {:else if lesson}
    {#key lesson}<LessonPage path={lesson.path} />{/key}
  {:else}
    <EmptyState icon="book" level={1} title="There is no such lesson" text="The course has {contents.lessons.length}.">
      <a class="button primary" href="#/learn">See them all</a>
    </EmptyState>
  {/if}
</main>

<style>
  .learn {
    /* Queries on this container are in rem, so they follow presenting mode's larger type. */
    container: learn / inline-size;
  }

  .notice {
    border-radius: 0;
  }
</style>
