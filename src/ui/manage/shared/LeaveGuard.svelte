<!-- @component Asks before unsaved work is left. It is for a long form, parts of which no draft can hold. -->
<script lang="ts">
  import { useForm } from '../../components/form-state.svelte.ts';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { useRouter } from '../../routing/router.svelte.ts';

  const QUESTION = {
    title: 'Leave without saving?',
    message: 'Your changes on this page will be lost.',
    confirmLabel: 'Leave',
    cancelLabel: 'Stay',
    danger: true,
  };

  const { isDirty }: { isDirty: boolean } = $props();
  const notices = useNotices();
  const router = useRouter();
  const draft = useForm()?.draft;

  $effect(() => {
    if (!isDirty) return;
    router.mayLeave = mayLeave;
    return () => (router.mayLeave = undefined);
  });

  async function mayLeave(): Promise<boolean> {
    const agreed = await notices.confirm(QUESTION);
    if (agreed) draft?.forget();
    return agreed;
  }
</script>

<svelte:window onbeforeunload={(event) => void (isDirty && event.preventDefault())} />
