<!-- @component What a teacher's link opens: the lessons that were set, and the way to hand them in. With no link, the whole course. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import EmptyState from '../../ui/components/EmptyState.svelte';
  import { explain } from '../../ui/components/explain.ts';
  import PageHeader from '../../ui/components/PageHeader.svelte';
  import { useCourse } from '../course/course-context.ts';
  import LessonList from '../home/LessonList.svelte';
  import HandInForm from './HandInForm.svelte';
  import { packHandout, unpackHandout } from './handout.ts';
  import { lessonsOf, WHOLE_COURSE } from './whole-course.ts';

  const { packed }: { packed?: string } = $props();
  const { progress } = useCourse();
  const { handout, problem } = $derived.by(() => {
    try {
      return { handout: packed === undefined ? WHOLE_COURSE : unpackHandout(packed) };
    } catch (error) {
      return { problem: explain(error) };
    }
  });

  onMount(() => {
    if (!handout || handout === WHOLE_COURSE) return;
    const opened = packHandout(handout);
    progress().update((work) => ({ ...work, handouts: [...new Set([opened, ...work.handouts])] }));
  });
</script>

{#if handout}
  {const lessons = $derived(lessonsOf(handout))}
  <div class="page stack">
    <PageHeader
      title={handout.title}
      text="Work through these lessons, then hand in your answers."
      back={{ href: '#/learn', label: 'The course' }}
    />
    {#if lessons.length < handout.lessons.length}
      <p class="notice warn">
        Some of the lessons that were set are not in this copy of the course. Update the app to see them.
      </p>
    {/if}
    <HandInForm {handout} />
    <h2>Lessons</h2>
    <LessonList {lessons} />
  </div>
{:else}
  <EmptyState icon="link" level={1} title="This link could not be opened" text={problem}>
    <a class="button" href="#/learn">The course</a>
  </EmptyState>
{/if}
