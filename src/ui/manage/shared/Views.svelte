<!-- @component Chips that choose one view of a list. The choice lives in `?view=`; the first view has no name there. -->
<script lang="ts">
  import { useRouter } from '../../routing/router.svelte.ts';

  const { label, views }: { label: string; views: readonly { value: string; label: string }[] } = $props();
  const router = useRouter();
  const chosen = $derived(views.find(({ value }) => value === router.route.query.get('view')) ?? views[0]);
</script>

<div class="chips" role="group" aria-label={label}>
  {#each views as view (view.value)}
    <button
      type="button"
      class="chip"
      aria-pressed={view.value === chosen?.value}
      onclick={() => router.setQuery({ view: view.value })}
    >
      {view.label}
    </button>
  {/each}
</div>
