<script lang="ts">
  import type { Figure } from './paper-content.ts';

  const { figures, class: name }: { figures: readonly Figure[]; class?: string } = $props();
</script>

{#if figures.length > 0}
  <dl class={name}>
    {#each figures as { label, amount, look }, index (index)}
      <div class={look}>
        <dt><bdi>{label}</bdi></dt>
        <dd class="num">{amount}</dd>
      </div>
    {/each}
  </dl>
{/if}

<style>
  dl {
    display: grid;
    gap: 0.25em;
  }

  div {
    display: flex;
    gap: var(--space-4);
    justify-content: space-between;
  }

  dt {
    overflow-wrap: anywhere;
  }

  .strong,
  .total {
    font-weight: 600;
  }

  .total {
    font-size: 1.2em;
  }

  .total:not(:first-child) {
    margin-top: 0.25em;
    padding-top: 0.5em;
    border-top: 1px solid var(--line);
  }
</style>
