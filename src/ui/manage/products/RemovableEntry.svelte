<!-- @component A row of a list that opens for editing, with a button that removes it once the seller has agreed. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';

  interface Props {
    name: string;
    /** What removing it does, for the question. */
    warning: string;
    onedit: () => void;
    onremove: () => Promise<unknown>;
    children: Snippet;
  }

  const { name, warning, onedit, onremove, children }: Props = $props();
  const notices = useNotices();

  async function remove() {
    const done = `Removed ${name}.`;
    if (await notices.confirm({ title: `Remove ${name}?`, message: warning, confirmLabel: 'Remove', danger: true })) {
      await notices.attempt(onremove, done);
    }
  }
</script>

<li>
  <button type="button" class="entry" onclick={onedit}>{@render children()}</button>
  <button type="button" class="button icon" aria-label="Remove {name}" onclick={remove}>
    <Icon name="trash" size={18} />
  </button>
</li>

<style>
  li {
    display: flex;
    align-items: center;
  }

  li > .icon {
    flex: none;
    margin-right: var(--space-2);
  }
</style>
