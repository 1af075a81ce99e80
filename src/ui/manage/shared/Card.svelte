<!-- @component A titled part of a page, with an optional button beside its heading. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, text, action, children }: { title: string; text?: string; action?: Snippet; children: Snippet } =
    $props();
  const id = $props.id();
</script>

<section class="card stack" aria-labelledby={id}>
  <div>
    <div class="row tight between">
      <h2 {id}>{title}</h2>
      {#if action}<div class="action row tight">{@render action()}</div>{/if}
    </div>
    {#if text}<p class="muted small">{text}</p>{/if}
  </div>
  {@render children()}
</section>

<style>
  section {
    padding: clamp(1rem, 2vw, 1.25rem);
  }

  .action {
    margin-block: calc(-1 * var(--space-2));
  }

  p {
    margin-top: var(--space-2);
  }
</style>
