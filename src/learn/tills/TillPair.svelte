<script lang="ts">
  import { observe } from '../../ui/bridge/live.svelte.ts';
  import { explain } from '../../ui/components/explain.ts';
  import type { PracticeTills } from './practice-tills.ts';

  const props: { tills: PracticeTills; onrestart: () => void } = $props();
  const tills = $derived(observe(props.tills));
  const NAMES = ['Till A', 'Till B'];
  const COUNTED = 5;
  let refusal = $state<{ till: number; text: string }>();

  function attempt(till: number, action: Promise<void>) {
    refusal = undefined;
    action.catch((error) => (refusal = { till, text: explain(error) }));
  }

  function toggle() {
    refusal = undefined;
    void tills().connect(!tills().isConnected);
  }
</script>

<div class="stack tight" role="group" aria-label="Two practice tills">
  <div class="row between">
    <span class={['badge', tills().isConnected ? 'ok' : 'warn']} role="status">
      {tills().isConnected ? 'Connected' : 'Disconnected'}
    </span>
    <div class="row tight">
      <button class="button small plain" onclick={props.onrestart}>Start again</button>
      <button class="button small primary" onclick={toggle}>{tills().isConnected ? 'Disconnect' : 'Reconnect'}</button>
    </div>
  </div>

  <div class="pair">
    {#each tills().views as { stock, price, invoices, unsent }, till (till)}
      <div class="card stack tight" role="group" aria-label={NAMES[till]}>
        <p class="eyebrow">{NAMES[till]}</p>
        <dl aria-live="polite">
          <div>
            <dt>Mugs</dt>
            <dd class="num">{stock}</dd>
          </div>
          <div>
            <dt>Price</dt>
            <dd class="num">{price}</dd>
          </div>
          <div>
            <dt>Unsent</dt>
            <dd class="num">{unsent}</dd>
          </div>
        </dl>
        <button class="button small" onclick={() => attempt(till, tills().sell(till))}>Sell one</button>
        <button class="button small" onclick={() => attempt(till, tills().count(till, COUNTED))}>
          Count {COUNTED}
        </button>
        <button class="button small" onclick={() => attempt(till, tills().raisePrice(till))}>Raise price</button>
        {#if refusal?.till === till}<p class="notice bad small" role="alert">{refusal.text}</p>{/if}
        <ul class="small muted" aria-label="Invoices">
          {#each invoices as invoice (invoice)}<li>{invoice}</li>{:else}<li>No invoices yet</li>{/each}
        </ul>
      </div>
    {/each}
  </div>

  <div role="status">
    {#each tills().views[0]?.attention ?? [] as { id, text } (id)}
      <p class="notice warn"><strong>Needs attention.</strong> {text}</p>
    {/each}
  </div>
</div>

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-3);
  }

  .card {
    align-content: start;
    padding: var(--space-3);
  }

  dl div {
    display: flex;
    justify-content: space-between;
  }

  dd {
    font-weight: 600;
  }

  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
</style>
