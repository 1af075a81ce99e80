<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon, { type IconName } from '../../ui/components/Icon.svelte';
  import { useRouter } from '../../ui/routing/router.svelte.ts';
  import { sectionAddress } from '../course/links.ts';
  import { SECTION_TITLES, type LessonSummary, type Section } from '../course/lesson.ts';
  import LessonBlock from './LessonBlock.svelte';

  const { section, lesson, children }: { section: Section; lesson: LessonSummary; children?: Snippet } = $props();

  const ICONS: Record<Section['kind'], IconName> = {
    problem: 'store',
    predict: 'help',
    shop: 'xray',
    source: 'file',
    exercise: 'edit',
    limits: 'alert',
    python: 'repeat',
  };
  const router = useRouter();
  const address = $derived(sectionAddress(lesson.id, section.kind));

  /** The router scrolls to the top on arriving, so this waits for a frame. */
  function reveal(element: HTMLElement) {
    if (router.route.query.get('section') === section.kind) requestAnimationFrame(() => element.scrollIntoView());
  }

  function showAddress(event: MouseEvent) {
    if (event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    router.replace(address);
  }
</script>

<section class={['stack', { panel: section.kind === 'python' }]} {@attach reveal}>
  <div class="heading">
    <h2><span><Icon name={ICONS[section.kind]} /></span> {SECTION_TITLES[section.kind]}</h2>
    <a
      class="button icon"
      href={address}
      aria-label="Link to “{SECTION_TITLES[section.kind]}”"
      title="Link to this section"
      onclick={showAddress}
    >
      <Icon name="link" size={16} />
    </a>
  </div>
  {#each section.blocks as block (block)}<LessonBlock {block} {lesson} />{/each}
  {@render children?.()}
</section>

<style>
  .heading,
  h2 {
    display: flex;
    gap: var(--space-3);
    align-items: center;
  }

  a.button {
    flex: none;
    margin-left: auto;
    color: var(--ink-soft);
  }

  span {
    display: grid;
    flex: none;
    place-items: center;
    width: 2.25rem;
    height: 2.25rem;
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
  }

  .panel {
    padding: clamp(var(--space-4), 2.5vw, var(--space-5));
    border-radius: var(--radius-lg);
    background: var(--info-soft);
  }

  .panel span {
    background: var(--surface);
    color: var(--info);
  }
</style>
