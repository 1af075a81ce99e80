<!-- @component Gives the demo its generated sales history, and says that it is one. -->
<script lang="ts">
  import { useShop } from '../../bridge/shop-context.ts';
  import { explain } from '../../components/explain.ts';
  import Icon from '../../components/Icon.svelte';

  const adding = useShop()
    .context.deviceShops()
    .then((deviceShops) => deviceShops.addSampleHistory());
</script>

<p class="muted small no-print" role="status">
  <Icon name="flask" size={16} />
  {#await adding}
    Writing a sample history…
  {:then}
    Sample history: past sales here are generated.
  {:catch error}
    The sample history could not be added. {explain(error)}
  {/await}
</p>

<style>
  p {
    display: flex;
    gap: var(--space-2);
    align-items: center;
    margin-block: calc(-1 * var(--space-2)) var(--space-3);
    font-size: var(--text-xs);
  }
</style>
