<!-- @component Two practice tills of one shop, which the learner disconnects and reconnects. -->
<script lang="ts">
  import { useShop } from '../../ui/bridge/shop-context.ts';
  import { explain } from '../../ui/components/explain.ts';
  import Loading from '../../ui/components/Loading.svelte';
  import { PracticeTills } from './practice-tills.ts';
  import TillPair from './TillPair.svelte';

  const { context } = useShop();
  let opening = $state.raw(PracticeTills.open(context));
</script>

{#await opening}
  <Loading />
{:then tills}
  <TillPair {tills} onrestart={() => (opening = PracticeTills.open(context))} />
{:catch error}
  <p class="notice bad" role="alert">The practice tills could not be opened. {explain(error)}</p>
{/await}
