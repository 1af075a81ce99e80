<!-- @component A prediction. Choosing reveals the right answer, and lets the reason for any other be opened. -->
<script lang="ts">
  import Icon from '../../ui/components/Icon.svelte';
  import { useNotices } from '../../ui/components/notices.svelte.ts';
  import type { Option } from '../course/lesson.ts';
  import Html from './Html.svelte';

  interface Props {
    options: Option[];
    chosen: number | undefined;
    /** Given nothing when the question is to be asked again. */
    onchoose: (index: number | undefined) => void;
    /** Shows one reason at a time, so that a slide holds the whole question. */
    isBrief?: boolean;
  }

  const { options, chosen, onchoose, isBrief = false }: Props = $props();
  const uid = $props.id();
  const notices = useNotices();
  const isAnswered = $derived(chosen !== undefined && chosen in options);
  let opened = $state<number[]>([]);
  let list = $state<HTMLElement>();

  function choose(index: number) {
    opened.push(index);
    if (isAnswered) return;
    onchoose(index);
    notices.announce(options[index]?.isRight ? 'Right.' : 'Not quite. The reason follows your choice.');
  }

  function askAgain() {
    opened = [];
    onchoose(undefined);
    list?.querySelector('button')?.focus();
  }
</script>

<ul class="plain stack tight" aria-label="Your prediction" bind:this={list}>
  {#each options as option, index (option)}
    {const isMarked = $derived(isAnswered && (index === chosen || option.isRight || opened.includes(index)))}
    {const isShown = $derived(isMarked && (!isBrief || index === opened.at(-1)))}
    <li class={[isMarked && (option.isRight ? 'ok' : 'warn')]}>
      <button aria-expanded={isShown} aria-controls="{uid}-{index}" onclick={() => choose(index)}>
        <span class="mark" aria-hidden="true">
          {#if isMarked}<Icon name={option.isRight ? 'check' : 'close'} size={16} />{:else}{'ABCDEFGH'[index]}{/if}
        </span>
        <span class="prose"><Html html={option.html} /></span>
      </button>
      <div id="{uid}-{index}" class="prose why" hidden={!isShown}>
        <p class="verdict">
          {#if index === chosen}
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
{#if isAnswered}
  <div><button class="button quiet small" onclick={askAgain}><Icon name="repeat" size={16} /> Ask again</button></div>
{/if}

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

  li button {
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
    width: 2em;
    height: 2em;
    border-radius: 50%;
    background: var(--tone, var(--sunken));
    color: var(--tone-soft, var(--ink-soft));
    font-size: 0.875em;
    font-weight: 600;
  }

  li .why {
    gap: var(--space-1);
    padding: 0 var(--space-4) var(--space-3) calc(2 * var(--space-3) + 1.87em);
    font-size: var(--text-md);
  }

  .verdict {
    color: var(--tone);
    font-weight: 600;
  }
</style>
