<!-- @component Leads back to the hand-outs that the learner has opened. -->
<script lang="ts">
  import Icon from '../../ui/components/Icon.svelte';
  import { handoutAddress, readableHandouts } from '../classroom/handout.ts';
  import { lessonsOf } from '../classroom/whole-course.ts';
  import { useCourse } from '../course/course-context.ts';

  const { progress } = useCourse();
  const opened = $derived(
    progress().work.handouts.flatMap((packed) => readableHandouts([packed]).map((handout) => ({ packed, handout }))),
  );

  function forget(packed: string) {
    progress().update((work) => ({ ...work, handouts: work.handouts.filter((other) => other !== packed) }));
  }
</script>

{#if opened.length > 0}
  <section>
    <h2>From your teacher</h2>
    <ul class="list">
      {#each opened as { packed, handout }, index (index)}
        {const lessons = $derived(lessonsOf(handout))}
        <li class="row">
          <a class="choice" href={handoutAddress(handout)}>{handout.title}</a>
          <span class="muted small">
            {lessons.filter(({ id }) => progress().lesson(id).solved).length} of {lessons.length} solved
          </span>
          <button class="button icon" aria-label="Take {handout.title} off this list" onclick={() => forget(packed)}>
            <Icon name="close" size={16} />
          </button>
        </li>
      {/each}
    </ul>
  </section>
{/if}

<style>
  .list > li {
    padding-block: var(--space-1);
  }

  a {
    overflow-wrap: anywhere;
    font-weight: 600;
  }
</style>
