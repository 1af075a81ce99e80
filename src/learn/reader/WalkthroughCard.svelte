<!-- @component Shows a lesson's steps one at a time while the learner is in the shop, with the way back. -->
<script lang="ts">
  import Icon from '../../ui/components/Icon.svelte';
  import { useRouter } from '../../ui/routing/router.svelte.ts';
  import Html from './Html.svelte';

  interface Props {
    lesson: string;
    wayBack: string;
    stepsHtml: string[];
    onclose: () => void;
  }

  const { lesson, wayBack, stepsHtml, onclose }: Props = $props();
  const router = useRouter();
  let step = $state(0);
  let height = $state(0);

  $effect(() => {
    if (router.route.segments[0] === 'learn') onclose();
  });

  $effect(() => {
    const { style } = document.documentElement;
    style.setProperty('--walkthrough-height', `${height}px`);
    return () => style.removeProperty('--walkthrough-height');
  });
</script>

{#snippet turn(to: number, label: string, icon: 'chevron-left' | 'chevron-right')}
  {const isThere = $derived(to in stepsHtml)}
  <button class="button icon" aria-label={label} aria-disabled={!isThere} onclick={() => isThere && (step = to)}>
    <Icon name={icon} />
  </button>
{/snippet}

<aside class="learn walkthrough no-print" aria-label="Steps of lesson {lesson}" bind:offsetHeight={height}>
  <div class="prose" aria-live="polite"><div><Html html={stepsHtml[step] ?? ''} /></div></div>
  <div class="controls">
    {@render turn(step - 1, 'Previous step', 'chevron-left')}
    <span class="muted num">{step + 1} of {stepsHtml.length}</span>
    {@render turn(step + 1, 'Next step', 'chevron-right')}
    <a class="button quiet small" href={wayBack}>Back to lesson {lesson}</a>
    <button class="button icon" aria-label="Close the steps" onclick={onclose}><Icon name="close" /></button>
  </div>
</aside>

<style>
  /* Room to scroll the end of any page, or a focused field, clear of the card. */
  :global(body:has(.walkthrough) main) {
    margin-bottom: 10rem;
  }

  :global(html:has(.walkthrough)) {
    scroll-padding-bottom: 14rem;
  }

  /* A toast shares the foot of the screen. It is the one to give way, so that the card's buttons never move. */
  :global(body:has(.walkthrough) .toast) {
    margin-bottom: var(--walkthrough-height);
  }

  aside {
    position: fixed;
    z-index: 41;
    bottom: calc(var(--space-2) + var(--sheet-height, 0px) + var(--bottom-bar, 0px));
    left: var(--space-2);
    width: min(24rem, 100% - 2 * var(--space-2));
    border: 1px solid var(--accent);
    border-radius: var(--radius-lg);
    background: var(--surface);
    box-shadow: var(--shadow);
    font-size: var(--text-sm);
  }

  aside .prose {
    padding: var(--space-3) var(--space-4) 0;
    line-height: 1.45;
  }

  .controls {
    display: flex;
    align-items: center;
  }

  a {
    margin-left: auto;
  }

  /* On a phone the open X-ray takes the bottom of the screen. */
  @media (max-width: 63.99rem) {
    :global(body:has(.xray-frame:not(.folded))) aside {
      top: var(--space-2);
      bottom: auto;
    }

    :global(body:has(.xray-frame:not(.folded)) .toast) {
      margin-bottom: 0;
    }
  }
</style>
