<!-- @component The foot of a long form. It stays in view while there are unsaved changes, and guards against losing them. -->
<script lang="ts">
  import { useForm } from '../../components/form-state.svelte.ts';
  import LeaveGuard from './LeaveGuard.svelte';

  interface Props {
    isDirty: boolean;
    busy: boolean;
    label: string;
    ondiscard?: () => void;
  }

  const { isDirty, busy, label, ondiscard }: Props = $props();
  const draft = useForm()?.draft;

  function discard() {
    ondiscard?.();
    draft?.forget();
  }
</script>

<LeaveGuard {isDirty} />
<div class={['row tight end', { 'floating-bar': isDirty }]}>
  {#if isDirty}
    <span class="muted small">Unsaved changes</span>
    {#if ondiscard}<button type="button" class="button quiet" onclick={discard}>Discard</button>{/if}
  {/if}
  <button class="button primary" aria-disabled={busy}>{label}</button>
</div>

<style>
  div {
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
  }

  span {
    margin-right: auto;
  }

  :global(:root):has(.floating-bar) {
    scroll-padding-bottom: 9rem;
  }
</style>
