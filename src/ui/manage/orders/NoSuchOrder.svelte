<script lang="ts">
  import EmptyState from '../../components/EmptyState.svelte';
  import PageTitle from '../../components/PageTitle.svelte';

  const { title = 'There is no such order' }: { title?: string } = $props();
</script>

<PageTitle {title} />
<EmptyState icon="receipt" {title} level={1} text="The link may be from another shop, or from another device.">
  <a class="button" href="#/manage/orders">All orders</a>
</EmptyState>
