<!-- @component A short form in a dialog, which closes once its action has worked. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Dialog from '../../components/Dialog.svelte';
  import Form from '../../components/Form.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';

  interface Props {
    title: string;
    submitLabel: string;
    /** Said once the action has worked. */
    success: string;
    action: () => Promise<unknown>;
    /** What the form is about, where the page's address and the title do not say. */
    draft?: string | false;
    onclose: () => void;
    children: Snippet;
  }

  const { title, submitLabel, success, action, draft, onclose, children }: Props = $props();
  const notices = useNotices();

  async function submit() {
    const message = success; // Read now: once the dialog has closed, its owner may no longer know it.
    await action();
    onclose();
    notices.toast(message);
  }
</script>

<Dialog {title} {onclose}>
  <Form action={submit} {draft} autocomplete="off">
    {@render children()}
    {#snippet footer(busy)}<button class="button primary" aria-disabled={busy}>{submitLabel}</button>{/snippet}
  </Form>
</Dialog>
