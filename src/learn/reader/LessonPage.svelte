<script lang="ts">
  import EmptyState from '../../ui/components/EmptyState.svelte';
  import { explain } from '../../ui/components/explain.ts';
  import Loading from '../../ui/components/Loading.svelte';
  import { fetchCourseFile } from '../../ui/offline/course-file.ts';
  import type { Lesson } from '../course/lesson.ts';
  import LessonView from './LessonView.svelte';

  const { path }: { path: string } = $props();
  const loading: Promise<Lesson> = $derived(fetchCourseFile(path).then((response) => response.json()));
</script>

{#await loading}
  <Loading />
{:then lesson}
  <LessonView {lesson} />
{:catch error}
  <EmptyState icon="offline" level={1} title="This lesson could not be loaded" text={explain(error)}>
    <a class="button" href="#/learn">The course</a>
  </EmptyState>
{/await}
