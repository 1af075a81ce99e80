<!-- @component A prediction. The first choice is the one that is kept; it reveals the reasons for every option. -->
<script lang="ts">
  import Icon from '../../ui/components/Icon.svelte';
  import { useNotices } from '../../ui/components/notices.svelte.ts';
  import { useCourse } from '../course/course-context.ts';
  import type { Option } from '../course/lesson.ts';
  import Html from './Html.svelte';

  const { lesson, id, options }: { lesson: string; id: string; options: Option[] } = $props();
  const uid = $props.id();
  const { progress } = useCourse();
  const notices = useNotices();
  const predictions = $derived(progress().lesson(lesson).predictions);
  const chosen = $derived(options[predictions[id] ?? -1]);
  let opened = $state<number[]>([]);

  function choose(index: number) {
    opened.push(index);
    if (chosen) return;
    progress().updateLesson(lesson, { predictions: { ...predictions, [id]: index } });
    notices.announce(options[index]?.isRight ? 'Right.' : 'Not quite. The reason follows your choice.');
  }
</script>

<ul class="plain stack tight" aria-label="Your prediction">
  {#each options as option, index (option)}
    {const isShown = $derived(chosen !== undefined && (option === chosen || option.isRight || opened.includes(index)))}
    <li class={[isShown && (option.isRight ? 'ok' : 'warn')]}>
      <button aria-expanded={isShown} aria-controls="{uid}-{index}" onclick={() => choose(index)}>
        <span class="mark" aria-hidden="true">
          {#if isShown}<Icon name={option.isRight ? 'check' : 'close'} size={16} />{:else}{'ABCDEFGH'[index]}{/if}
        </span>
        <span class="prose"><Html html={option.html} /></span>
      </button>
      <div id="{uid}-{index}" class="prose why" hidden={!isShown}>
        <p class="verdict">
          {#if option === chosen}
            {option.isRight ? 'You predicted it.' : 'Your prediction. Not quite:'}
          {:else}
            {option.isRight ? 'This is what happens.' : 'Not this one.'}
          {/if}
        </p>
        <Html html={option.explanationHtml} />
      </div>
    </li>
  {/each}
</ul>

<style>
  li {
    border: 1px solid var(--tone, var(--line));
    border-radius: var(--radius);
    background: var(--tone-soft, var(--surface));
    transition: border-color var(--ease);
  }

  li:hover {
    border-color: var(--tone, var(--line-strong));
  }

  button {
    display: flex;
    gap: var(--space-3);
    align-items: center;
    width: 100%;
    min-height: var(--target);
    padding: var(--space-3);
    border: 0;
    border-radius: inherit;
    background: none;
    text-align: left;
  }

  .mark {
    display: grid;
    flex: none;
    place-items: center;
    width: 1.75rem;
    height: 1.75rem;
    border-radius: 50%;
    background: var(--tone, var(--sunken));
    color: var(--tone-soft, var(--ink-soft));
    font-size: var(--text-sm);
    font-weight: 600;
  }

  li .why {
    gap: var(--space-1);
    padding: 0 var(--space-4) var(--space-3) 3.25rem;
    font-size: var(--text-md);
  }

  .verdict {
    color: var(--tone);
    font-weight: 600;
  }
</style>
