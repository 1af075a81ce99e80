<!-- @component Shows a component whose code is fetched on demand, and explains when the code cannot be had. -->
<script lang="ts" generics="Given extends Record<string, unknown>">
  import { untrack, type Component } from 'svelte';
  import EmptyState from './EmptyState.svelte';
  import Loading from './Loading.svelte';

  const { load, props }: { load: () => Promise<{ default: Component<Given> }>; props?: Given } = $props();
</script>

<!--
  The `await` block reads no state. If it did, an effect that changed the address would run it again, and the page would
  start afresh although `load` is the same.
-->
{#key load}
  {#await untrack(() => load())}
    <Loading />
  {:then { default: Content }}
    <Content {...props as Given} />
  {:catch}
    <div role="alert">
      <EmptyState
        icon="offline"
        title="This part could not be loaded"
        text="It is not stored on this device yet, and the network did not supply it. Nothing is lost. Check your connection, then reload."
      >
        <!-- Browsers remember a failed import until the page is reloaded. -->
        <button type="button" class="button primary" onclick={() => location.reload()}>Reload</button>
      </EmptyState>
    </div>
  {/await}
{/key}
