<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon, { type IconName } from './Icon.svelte';

  interface Props {
    icon: IconName;
    title: string;
    text?: string;
    /** 1 when this is all there is on the page. */
    level?: 1 | 2 | 3;
    /** What to do about it: a button or two. */
    children?: Snippet;
  }

  const { icon, title, text, level = 2, children }: Props = $props();
</script>

<div class="empty">
  <span><Icon name={icon} size={28} /></span>
  {#if level === 1}<h1>{title}</h1>{:else if level === 2}<h2>{title}</h2>{:else}<h3>{title}</h3>{/if}
  {#if text}<p class="muted">{text}</p>{/if}
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: grid;
    gap: var(--space-3);
    justify-items: center;
    max-width: 32rem;
    margin-inline: auto;
    padding: var(--space-7) var(--space-4);
    overflow-wrap: anywhere;
    text-align: center;
  }

  span {
    display: grid;
    place-items: center;
    width: 4rem;
    height: 4rem;
    border-radius: 50%;
    background: var(--sunken);
    color: var(--accent);
  }

  .row {
    justify-content: center;
    margin-top: var(--space-2);
  }
</style>
