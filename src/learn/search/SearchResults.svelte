<script lang="ts">
  import { sectionAddress } from '../course/links.ts';
  import { SECTION_TITLES, type Passage } from '../course/lesson.ts';
  import type { ClassOutline } from '../source/class-outline.ts';
  import SourceDialog from '../source/SourceDialog.svelte';
  import { extractOf, type CourseSearch, type Findings } from './course-search.ts';
  import { GLOSSARY } from './glossary.ts';
  import InlineCode from './InlineCode.svelte';
  import { OTHER_CLASS_NAMES } from './other-class-names.ts';

  const MOST_LESSONS_FOR_A_CLASS = 3;
  const WHOLE_GLOSSARY: Findings = { python: [], terms: GLOSSARY, classes: [], passages: [] };

  const { search, query }: { search: CourseSearch; query: string } = $props();
  const { python, terms, classes, passages } = $derived(query.trim() ? search.find(query) : WHOLE_GLOSSARY);
  const count = $derived(python.length + terms.length + classes.length + passages.length);
  let opened = $state.raw<ClassOutline>();
</script>

{#snippet linkTo(passage: Passage | undefined)}
  {#if passage}
    <a class="button quiet small" href={sectionAddress(passage.lesson.id, passage.section)}>
      Lesson {passage.lesson.label}
    </a>
  {/if}
{/snippet}

{#snippet otherNames(label: string, names: string[] = [])}
  {#if names.length > 0}<p class="muted small">{label} {names.join(', ')}</p>{/if}
{/snippet}

<p class={['muted', { 'visually-hidden': count > 0 }]} role="status">
  {count === 0 ? 'Nothing was found. Try one word, or clear the box to read the glossary.' : `${count} found`}
</p>

{#if python.length > 0}
  <section aria-labelledby="found-python">
    <h2 id="found-python">From Python to TypeScript</h2>
    <ul class="list">
      {#each python as form (form)}
        <li>
          <div class="row between tight">
            <h3><code>{form.names.join(', ')}</code></h3>
            {@render linkTo(search.lessonOn(form))}
          </div>
          <p><InlineCode text={form.typescript} /></p>
        </li>
      {/each}
    </ul>
  </section>
{/if}

{#if terms.length > 0}
  <section aria-labelledby="found-terms">
    <h2 id="found-terms">Glossary</h2>
    <ul class="list">
      {#each terms as term (term)}
        <li>
          <div class="row between tight">
            <h3>{term.term}</h3>
            {@render linkTo(search.introductionOf(term))}
          </div>
          <p><InlineCode text={term.meaning} /></p>
          {@render otherNames('Related words:', term.otherNames)}
        </li>
      {/each}
    </ul>
  </section>
{/if}

{#if classes.length > 0}
  <section aria-labelledby="found-classes">
    <h2 id="found-classes">Classes</h2>
    <ul class="list">
      {#each classes as outline (outline)}
        <li>
          <div class="row between tight">
            <h3><code>{outline.name}</code> <span class="badge">{outline.kind}</span></h3>
            <div class="row links">
              {#each search
                .lessonsNaming(outline)
                .slice(0, MOST_LESSONS_FOR_A_CLASS) as passage (passage)}{@render linkTo(passage)}{/each}
              <button
                class="button quiet small"
                aria-label="Source of {outline.name}"
                onclick={() => (opened = outline)}
              >
                Source
              </button>
            </div>
          </div>
          <p><InlineCode text={outline.summary} /></p>
          {@render otherNames('Elsewhere called', OTHER_CLASS_NAMES[outline.name])}
        </li>
      {/each}
    </ul>
  </section>
{/if}

{#if passages.length > 0}
  <section aria-labelledby="found-lessons">
    <h2 id="found-lessons">Lessons</h2>
    <ul class="list">
      {#each passages as { lesson, section, text } (lesson.id)}
        <li>
          <h3>
            <a class="choice" href={sectionAddress(lesson.id, section)}>
              {lesson.label}. {lesson.title}: {SECTION_TITLES[section]}
            </a>
          </h3>
          <p class="muted small">{extractOf(text, query)}</p>
        </li>
      {/each}
    </ul>
  </section>
{/if}

{#if opened}<SourceDialog path={opened.path} line={opened.line} onclose={() => (opened = undefined)} />{/if}

<style>
  h2 {
    margin-top: var(--space-4);
  }

  h3 {
    overflow-wrap: anywhere;
    font-family: var(--font-body);
    font-size: 1rem;
    font-weight: 600;
  }

  .list > li {
    padding-top: var(--space-1);
  }

  .between {
    row-gap: 0;
    min-height: var(--target);
  }

  .links {
    gap: 0;
  }

  .button {
    color: var(--accent);
  }
</style>
