<!-- @component Asks before a link, a reload or a closing tab throws away what was typed. -->
<script lang="ts">
  import { useNotices } from '../../components/notices.svelte.ts';
  import { useRouter } from '../../routing/router.svelte.ts';

  const { isDirty }: { isDirty: boolean } = $props();
  const notices = useNotices();
  const router = useRouter();

  async function askFirst(event: MouseEvent) {
    const link = event.target instanceof Element ? event.target.closest('a[href^="#/"]') : null;
    if (!isDirty || !link || event.defaultPrevented || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const isSure = await notices.confirm({
      title: 'Leave without saving?',
      message: 'Your changes on this page will be lost.',
      confirmLabel: 'Leave',
      cancelLabel: 'Stay',
      danger: true,
    });
    if (isSure) router.go(link.getAttribute('href') ?? '#/');
  }
</script>

<svelte:window onclickcapture={askFirst} onbeforeunload={(event) => void (isDirty && event.preventDefault())} />
