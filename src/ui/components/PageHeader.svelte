<!-- @component A page's heading and title, with an optional way back and its main buttons. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';
  import PageTitle from './PageTitle.svelte';

  interface Props {
    title: string;
    text?: string;
    back?: { href: string; label: string };
    children?: Snippet;
  }

  const { title, text, back, children }: Props = $props();
</script>

<PageTitle {title} />
<header>
  {#if back}
    <a class="button quiet small no-print" href={back.href}><Icon name="arrow-left" size={16} /> {back.label}</a>
  {/if}
  <div class="row between">
    <h1>{title}</h1>
    {#if children}<div class="row tight no-print">{@render children()}</div>{/if}
  </div>
  {#if text}<p class="muted">{text}</p>{/if}
</header>

<style>
  a {
    margin-left: -0.875rem;
    color: var(--ink-soft);
  }

  h1 {
    overflow-wrap: anywhere;
  }

  p {
    max-width: 44rem;
    margin-top: var(--space-2);
  }
</style>
