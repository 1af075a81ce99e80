<script lang="ts">
  import Icon from '../../ui/components/Icon.svelte';
  import { useRouter } from '../../ui/routing/router.svelte.ts';
  import { handoutAddress, readableHandouts } from '../classroom/handout.ts';
  import { useCourse } from '../course/course-context.ts';
  import ShareButton from '../course/ShareButton.svelte';

  const { id }: { id: string } = $props();
  const router = useRouter();
  const { progress } = useCourse();
  const handout = $derived(readableHandouts(progress().work.handouts).find(({ lessons }) => lessons.includes(id)));
</script>

<div class="row between bar">
  <a class="button quiet small" href="#/learn"><Icon name="arrow-left" size={16} /> Lessons</a>
  <div class="row tools">
    <a class="button icon" href="#/learn/search" aria-label="Search the course"><Icon name="search" size={18} /></a>
    <ShareButton
      title="Share this lesson"
      note="The link opens the lesson itself. Your code and answers stay with you."
      hash={() => `#/learn/${id}`}
    />
    <button
      class="chip"
      title="One step to a screen, for a projector"
      onclick={() => router.go(router.route.with({ present: 'on' }))}
    >
      <Icon name="present" size={18} /> Present
    </button>
  </div>
</div>
{#if handout}<p class="notice info">
    This lesson is part of <a href={handoutAddress(handout)}>{handout.title}</a>, where you hand it in.
  </p>{/if}

<style>
  .bar {
    gap: 0;
  }

  .tools {
    gap: var(--space-1);
  }

  a.quiet {
    margin-left: -0.875rem;
    padding-right: 0;
    color: var(--ink-soft);
  }
</style>
