<script lang="ts">
  import PageHeader from '../../components/PageHeader.svelte';
</script>

<PageHeader title="Till" />
