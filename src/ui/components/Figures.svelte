<!-- @component Labelled amounts, one under another. `--figure-gap` sets the space between them. -->
<script lang="ts">
  import type { Figure } from './figures.ts';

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
    gap: var(--figure-gap, 0.375em);
  }

  div {
    display: flex;
    gap: var(--space-4);
    justify-content: space-between;
  }

  dt {
    overflow-wrap: anywhere;
  }

  .saving {
    color: var(--saving, var(--ok));
  }

  .strong,
  .total {
    font-weight: 600;
  }

  .total {
    font-size: 1.2em;
  }

  .total:not(:first-child) {
    margin-top: var(--figure-gap, 0.375em);
    padding-top: calc(var(--figure-gap, 0.375em) + 0.25em);
    border-top: 1px solid var(--line);
  }
</style>
