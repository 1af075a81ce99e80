<!-- @component A whole page that has nothing to show, with the way back to the products. -->
<script lang="ts">
  import EmptyState from '../../components/EmptyState.svelte';
  import type { IconName } from '../../components/Icon.svelte';
  import PageTitle from '../../components/PageTitle.svelte';

  const { title, text, icon = 'search' }: { title: string; text: string; icon?: IconName } = $props();
</script>

<PageTitle {title} />
<EmptyState {icon} {title} {text} level={1}><a class="button primary" href="#/">Browse the shop</a></EmptyState>
