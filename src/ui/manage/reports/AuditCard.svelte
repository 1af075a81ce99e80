<!-- @component Lets a seller prove that the reports agree with the invoices. -->
<script lang="ts">
  import { useShop } from '../../bridge/shop-context.ts';
  import Form from '../../components/Form.svelte';

  const MOST_SHOWN = 20;

  const shop = useShop();
  let problems = $state.raw<string[]>();

  async function check() {
    problems = undefined;
    ({ problems } = await shop.audit());
  }
</script>

<section class="card stack tight">
  <h2>Check the books</h2>
  <p class="muted">
    Works out takings, stock, points and credit again from every invoice, credit note and ledger, and compares them.
  </p>
  <div role="status">
    {#if problems?.length === 0}
      <p class="notice ok">Everything agrees, to the cent.</p>
    {:else if problems}
      <ul class="notice bad plain stack tight">
        {#each problems.slice(0, MOST_SHOWN) as problem, index (index)}<li>{problem}</li>{/each}
        {#if problems.length > MOST_SHOWN}<li>And {problems.length - MOST_SHOWN} more.</li>{/if}
      </ul>
    {/if}
  </div>
  <Form action={check}>
    {#snippet footer(busy)}<div><button class="button">{busy ? 'Checking…' : 'Check now'}</button></div>{/snippet}
  </Form>
</section>
