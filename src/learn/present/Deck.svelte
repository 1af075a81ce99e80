<!-- @component A lesson for a projector: one step to a screen. The address always says which. -->
<script lang="ts">
  import contents from 'virtual:course';
  import Icon from '../../ui/components/Icon.svelte';
  import { useRouter } from '../../ui/routing/router.svelte.ts';
  import { partOf, SECTION_TITLES, type Lesson } from '../course/lesson.ts';
  import { slidesOf } from './slides.ts';
  import SlideView from './SlideView.svelte';

  const { lesson }: { lesson: Lesson } = $props();
  const router = useRouter();
  const slides = $derived(slidesOf(lesson));
  /** The title comes before the slides, at 0. */
  const position = $derived.by(() => {
    const { query } = router.route;
    const [section, step] = [query.get('section'), Number(query.get('step')) || 1];
    return slides.findLastIndex((slide) => slide.section === section && slide.step <= step) + 1;
  });
  const slide = $derived(slides[position - 1]);
  const nextLesson = $derived(contents.lessons[contents.lessons.findIndex(({ id }) => id === lesson.id) + 1]);

  function show(wanted: number) {
    const { section, step } = slides[Math.min(wanted, slides.length) - 1] ?? {};
    router.replace(router.route.with({ section, step: step === 1 ? undefined : step }));
  }

  function leave() {
    router.replace(router.route.with({ present: undefined, step: undefined }));
  }

  /** A presenter's remote control sends Page Up and Page Down. */
  const KEYS: Record<string, () => void> = {
    ArrowRight: () => show(position + 1),
    PageDown: () => show(position + 1),
    ArrowLeft: () => show(position - 1),
    PageUp: () => show(position - 1),
    Home: () => show(0),
    End: () => show(slides.length),
    Escape: leave,
  };

  function hearKey(event: KeyboardEvent) {
    const isModified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    const isInUse = (event.target as Element).closest('input, select, textarea, [contenteditable], [role=tab]');
    const act = KEYS[event.key];
    if (!act || isModified || isInUse || event.defaultPrevented || document.querySelector('dialog[open]')) return;
    event.preventDefault();
    act();
  }
</script>

<svelte:window onkeydown={hearKey} />

<div class="deck">
  <header class="row between">
    <h1 class={{ 'visually-hidden': !slide }}>{lesson.label}. {lesson.title}</h1>
    <h2 aria-live="polite">{slide ? SECTION_TITLES[slide.section] : 'Contents'}</h2>
  </header>

  {#if slide}
    {#key slide}<SlideView {slide} {lesson} />{/key}
  {:else}
    <div class="stack title">
      <p class="eyebrow">{partOf(lesson).title} · Lesson <span class="label">{lesson.label}</span></p>
      <p class="name" aria-hidden="true">{lesson.title}</p>
      <p class="muted">{lesson.summary}</p>
      <nav class="row tight" aria-label="Sections">
        {#each lesson.sections as { kind } (kind)}
          <button class="chip" onclick={() => show(slides.findIndex(({ section }) => section === kind) + 1)}>
            {SECTION_TITLES[kind]}
          </button>
        {/each}
      </nav>
      <p class="muted small">The arrow keys turn the page. Esc goes back to reading.</p>
    </div>
  {/if}

  <footer class="row tight">
    <button class="button quiet small" onclick={leave}>Stop presenting</button>
    <progress aria-label="Place in the lesson" value={position} max={slides.length}></progress>
    {#if position === slides.length && nextLesson}
      <a class="button quiet small" href="#/learn/{nextLesson.id}?present=on">Lesson {nextLesson.label}</a>
    {/if}
    <button
      class="button icon"
      aria-label="Previous screen"
      aria-disabled={position === 0}
      onclick={() => show(position - 1)}
    >
      <Icon name="chevron-left" />
    </button>
    <span class="muted num" role="status">{position + 1} of {slides.length + 1}</span>
    <button
      class="button icon"
      aria-label="Next screen"
      aria-disabled={position === slides.length}
      onclick={() => show(position + 1)}
    >
      <Icon name="chevron-right" />
    </button>
  </footer>
</div>

<style>
  :global(body:has(.deck) :is(nav.pinned, .demo-mark)) {
    display: none;
  }

  /* The same screens on any projector: 22 px at 1280 × 720, and in proportion above and below that. */
  :global(:root[data-presenting]:has(.deck)) {
    font-size: max(1rem, min(1.719vw, 3.056vh));
  }

  .deck {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
    gap: var(--space-1);
    height: 100dvh;
    padding: var(--space-2) var(--space-4) 0;
  }

  header {
    row-gap: 0;
    padding-inline: var(--space-1);
  }

  h1,
  h2 {
    font-size: 1rem;
    outline: none;
  }

  h1 {
    color: var(--ink-soft);
  }

  h2 {
    margin-left: auto;
    color: var(--accent);
  }

  .title {
    align-content: safe center;
    width: min(44rem, 100%);
    margin-inline: auto;
    padding: var(--space-1);
    overflow-y: auto;
    font-size: var(--text-lg);
  }

  .name {
    font-family: var(--font-display);
    font-size: var(--text-3xl);
    line-height: 1.05;
  }

  footer {
    --target: max(44px, 2rem);
    --text-sm: max(13px, 0.7rem);
    flex-wrap: nowrap;
    font-size: var(--text-sm);
    white-space: nowrap;
  }

  progress {
    flex: 1;
    min-width: 0;
    height: 0.2rem;
  }
</style>
