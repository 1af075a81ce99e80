<!-- @component The foot of a long form. It stays in view while there are unsaved changes, and guards against losing them. -->
<script lang="ts">
  import LeaveGuard from './LeaveGuard.svelte';

  interface Props {
    isDirty: boolean;
    busy: boolean;
    label: string;
    ondiscard?: () => void;
  }

  const { isDirty, busy, label, ondiscard }: Props = $props();
</script>

<LeaveGuard {isDirty} />
<div class={['row tight end', { isDirty }]}>
  {#if isDirty}
    <span class="muted small">Unsaved changes</span>
    {#if ondiscard}<button type="button" class="button quiet" onclick={ondiscard}>Discard</button>{/if}
  {/if}
  <button class="button primary" aria-disabled={busy}>{label}</button>
</div>

<style>
  div {
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
    border: 1px solid transparent;
    border-radius: var(--radius-lg);
  }

  .isDirty {
    position: sticky;
    z-index: 5;
    bottom: calc(var(--bottom-bar, 0rem) + var(--space-2));
    border-color: var(--line);
    background: var(--surface);
    box-shadow: var(--shadow);
  }

  span {
    margin-right: auto;
  }

  :global(:root):has(.isDirty) {
    scroll-padding-bottom: 9rem;
  }
</style>
