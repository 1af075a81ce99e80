<!-- @component The class diagram of one concept, drawn from the source that this build was made from. -->
<script lang="ts">
  import type { ClassOutline } from '../source/class-outline.ts';
  import SourceDialog from '../source/SourceDialog.svelte';
  import { classModel, OVERVIEW } from './class-model.ts';
  import ClassDrawing from './ClassDrawing.svelte';

  /** With `fit` it fills its parent, which must have a height, and has no controls. */
  const { concept, fit = false }: { concept: string; fit?: boolean } = $props();

  let opened = $state.raw<ClassOutline>();
  const model = $derived(classModel(concept));
</script>

{#if model.classes.length === 0}
  <p class="notice warn">There is no diagram called “{concept}”.</p>
{:else}
  <ClassDrawing
    {model}
    subject={concept}
    hasMembers={concept !== OVERVIEW}
    {fit}
    onopen={(outline) => (opened = outline)}
  />
{/if}

{#if opened}<SourceDialog path={opened.path} line={opened.line} onclose={() => (opened = undefined)} />{/if}
