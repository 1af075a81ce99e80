<!-- @component Takes scans and typed names, and lists what has been counted so far. -->
<script lang="ts">
  import { type ScanOutcome, StocktakeDesk } from '../../../../app/office/products/stocktake-desk.ts';
  import type { Product } from '../../../../domain/catalog/product.ts';
  import { NotFound } from '../../../../domain/shared/errors.ts';
  import { live } from '../../../bridge/live.svelte.ts';
  import { useShop } from '../../../bridge/shop-context.ts';
  import { canScanWithCamera } from '../../../camera/camera.ts';
  import CameraScanner from '../../../camera/CameraScanner.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import { explain } from '../../../components/explain.ts';
  import Field from '../../../components/Field.svelte';
  import Icon from '../../../components/Icon.svelte';
  import { counted } from '../../shared/counted.ts';
  import ProductLabel from '../ProductLabel.svelte';
  import CountDialog from './CountDialog.svelte';
  import Tallies from './Tallies.svelte';

  const MOST_MATCHES = 20;

  const shop = useShop();
  const desk = new StocktakeDesk(shop.context);
  const tallies = live((shop) => new StocktakeDesk(shop.context).tallies());
  let typed = $state('');
  let isCameraOn = $state(false);
  let said = $state.raw<{ text: string; look: 'ok' | 'warn' | 'bad' }>();
  /** Scans that several products answer to. They wait their turn, because a scanner does not stop for a question. */
  let questions = $state.raw<readonly (readonly Product[])[]>([]);
  const choices = $derived(questions[0]);
  let correcting = $state.raw<Product>();
  let form = $state<HTMLFormElement>();

  async function count(deed: () => Promise<ScanOutcome>) {
    try {
      const outcome = await deed();
      said = undefined;
      if (outcome.kind === 'which') questions = [...questions, outcome.products];
      else if (outcome.kind === 'how-much') correcting = outcome.product;
      else said = newsOf(outcome);
    } catch (refusal) {
      said = { text: explain(refusal), look: 'bad' };
    }
  }

  function newsOf({ kind, product, found, expected }: Extract<ScanOutcome, { found: number }>): typeof said {
    const { name, presentation } = product;
    if (kind === 'again') return { text: `${name} is counted already.`, look: 'warn' };
    if (!presentation.oneOff || expected > 0) return { text: `${name}: ${found}`, look: 'ok' };
    return { text: `${name} is recorded as sold. Finishing the count puts it back in stock.`, look: 'warn' };
  }

  function answer(product?: Product) {
    questions = questions.slice(1);
    if (product) void count(() => desk.pick(product.sku));
  }

  /** Text that matches no barcode or SKU is searched for as a name. An unknown number is still refused as a code. */
  async function scanOrSearch(text: string): Promise<ScanOutcome> {
    try {
      return await desk.scan(text);
    } catch (refusal) {
      if (!(refusal instanceof NotFound) || /^\d+$/.test(text)) throw refusal;
      const { hits } = await shop.browsing.find({ scope: 'items', text, offset: 0, limit: MOST_MATCHES });
      if (hits.length === 0) throw new NotFound(`No product has the code or the name ${text}.`);
      return { kind: 'which', products: hits.flat().map(({ product }) => product) };
    }
  }

  function submit(event: Event) {
    event.preventDefault();
    // The box is emptied at once, because a scanner may be typing the next code already.
    const text = typed.trim();
    typed = '';
    if (text) void count(() => scanOrSearch(text));
  }

  /** A scanner is a keyboard, so what it types must reach the box wherever the focus has gone. */
  function catchKeys(event: KeyboardEvent) {
    const { key, ctrlKey, metaKey, target } = event;
    if (ctrlKey || metaKey || correcting) return;
    const isCharacter = /^\S$/.test(key);
    if (choices) {
      // The box cannot take the focus from a dialog, and the scan's Enter would answer the question.
      if (isCharacter) typed += key;
      else if (key === 'Enter' && typed) submit(event);
    } else if (isCharacter && !(target instanceof Element && target.closest('input, textarea, select, dialog'))) {
      form?.querySelector('input')?.focus();
    }
  }
</script>

<svelte:window onkeydown={catchKeys} />

<form bind:this={form} autocomplete="off" onsubmit={submit}>
  <Field label="Barcode, SKU or name" name="code" maxlength={200} enterkeyhint="go" bind:value={typed}>
    {#snippet after()}
      <button class="button">Count</button>
      {#if canScanWithCamera()}
        <button
          type="button"
          class={['button', isCameraOn ? '' : 'primary']}
          aria-label="Scan with the camera"
          aria-pressed={isCameraOn}
          onclick={() => (isCameraOn = !isCameraOn)}
        >
          <Icon name={isCameraOn ? 'close' : 'camera'} />
        </button>
      {/if}
    {/snippet}
  </Field>
</form>
{#if isCameraOn}
  <CameraScanner kind="barcode" onscan={(code) => choices || correcting || count(() => desk.scan(code))} />
{/if}
<div role="status" class={{ 'visually-hidden': !said }}>
  {#key said}{#if said}<p class="notice {said.look}">{said.text}</p>{/if}{/key}
</div>

{#if tallies.value?.length}
  <div class="row between">
    <h2>{counted(tallies.value.length, 'product')} counted</h2>
    <a class="button primary" href="#/manage/products/stocktake/review">Check and finish</a>
  </div>
  <Tallies tallies={tallies.value} onopen={(product) => (correcting = product)} />
{:else if tallies.value}
  <div class="card">
    <EmptyState
      icon="barcode"
      title="Scan what is on the shelves"
      text="Each scan counts one. You can stop, sell and come back: stock changes only when you finish. Leave out what is paid for and waits to be shipped."
    />
  </div>
{/if}

{#if choices}
  <Dialog title="Which one is it?" onclose={() => answer()}>
    <ul class="entries">
      {#each choices as product (product.sku)}
        <li>
          <button type="button" class="entry" onclick={() => answer(product)}>
            <ProductLabel {product} />
            <span class="trailing">{product.finalPrice(1)}</span>
          </button>
        </li>
      {/each}
    </ul>
  </Dialog>
{/if}
{#if correcting}
  <CountDialog
    product={correcting}
    tally={tallies.value?.find(({ key }) => key === correcting?.stockDemands[0]?.sku)}
    onclose={() => ((correcting = undefined), (said = undefined))}
  />
{/if}
