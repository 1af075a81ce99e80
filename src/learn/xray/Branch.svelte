<!-- @component One named value in a tree of objects. What is inside it is drawn only once it has been opened. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import '../source/syntax.css';
  import { isMoney } from './recording/snapshot.ts';

  interface Props {
    name: string;
    text: string;
    identity?: string;
    opens: boolean;
    children: Snippet;
  }

  const { name, text, identity, opens, children }: Props = $props();
  let open = $state(false);
</script>

{#snippet line()}
  <span class="name">{name}:</span>
  {text}
  {#if identity && !isMoney({ identity })}<span class="badge">{identity}</span>{/if}
{/snippet}

<li>
  {#if opens}
    <details bind:open>
      <summary>{@render line()}</summary>
      {#if open}<div>{@render children()}</div>{/if}
    </details>
  {:else}
    <p>{@render line()}</p>
  {/if}
</li>

<style>
  li {
    overflow-wrap: anywhere;
    font: var(--text-code) / 1.5 var(--font-mono);
    font-variant-ligatures: none;
  }

  summary,
  p {
    min-height: 0;
    padding-block: var(--space-1);
    font-weight: 400;
  }

  p {
    padding-left: 1.06em;
  }

  div {
    margin-left: 0.3em;
    padding-left: var(--space-2);
    border-left: 1px solid var(--line);
  }

  .name {
    color: var(--info);
  }

  .badge {
    padding-block: 0;
    font-weight: 500;
  }

  @media (pointer: coarse) {
    summary {
      min-height: var(--target);
      padding-block: var(--space-3);
    }
  }
</style>
