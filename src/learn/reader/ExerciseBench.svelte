<!-- @component The workbench on a lesson's exercise, saving to the learner's progress. -->
<script lang="ts">
  import { useCourse } from '../course/course-context.ts';
  import type { Lesson } from '../course/lesson.ts';
  import Workbench from '../workbench/Workbench.svelte';

  const { lesson }: { lesson: Lesson } = $props();
  const { progress } = useCourse();
  const { id, exercise } = $derived(lesson);
</script>

<Workbench
  code={progress().lesson(id).code ?? exercise.starter}
  original={exercise.starter}
  checks={exercise.checks}
  onchange={(code) => progress().saveAnswer(id, code === exercise.starter ? undefined : code)}
  onchecked={(source, isSolved) => progress().recordRun(id, source, isSolved)}
/>
