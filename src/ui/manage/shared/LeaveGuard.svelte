<!-- @component Asks before a link, the Back button, a reload or a closing tab throws away what was typed. -->
<script lang="ts">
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
  let hasAgreedToLeave = false;

  $effect(() => {
    if (!isDirty) return;
    router.holdsPage = holdsPage;
    return () => (router.holdsPage = undefined);
  });

  /** An agreement is good for one move, because that move may lead to this same page. */
  function holdsPage(): boolean {
    const holds = !hasAgreedToLeave;
    hasAgreedToLeave = false;
    if (holds) void askBeforeBack();
    return holds;
  }

  async function askBeforeBack() {
    hasAgreedToLeave = await notices.confirm(QUESTION);
    if (hasAgreedToLeave) router.back();
  }

  async function askBeforeLink(event: MouseEvent) {
    const link = event.target instanceof Element ? event.target.closest('a[href^="#/"]') : null;
    if (!isDirty || !link || event.defaultPrevented || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    if (await notices.confirm(QUESTION)) router.go(link.getAttribute('href') ?? '#/');
  }
</script>

<svelte:window onclickcapture={askBeforeLink} onbeforeunload={(event) => void (isDirty && event.preventDefault())} />
