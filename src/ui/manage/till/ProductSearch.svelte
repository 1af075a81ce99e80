<!-- @component Finds products by name or code. A USB or Bluetooth scanner is a keyboard: it types a code, then Enter. -->
<script lang="ts">
  import { flushSync, type ComponentProps } from 'svelte';
  import { itemsWithCode } from '../../../app/till/scanned-items.ts';
  import type { Product } from '../../../domain/catalog/product.ts';
  import { NotFound } from '../../../domain/shared/errors.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { canScanWithCamera } from '../../camera/camera.ts';
  import CameraDialog from '../../camera/CameraDialog.svelte';
  import SharedCodeDialog from './SharedCodeDialog.svelte';
  import { looksLikeBarcode } from './typing.ts';

  interface Props {
    text: string;
    onfound: (product: Product) => Promise<void>;
    /** Enter was pressed on words that leave a choice to make. */
    onseveral: () => void;
  }

  let { text = $bindable(), onfound, onseveral }: Props = $props();
  const { browsing } = useShop();
  const notices = useNotices();
  let input = $state<HTMLInputElement>();
  let isCameraOn = $state(false);
  let sharedCode = $state.raw<ComponentProps<typeof SharedCodeDialog>>();
  /** Scans can come faster than they are saved, so they wait in line. */
  let entries: Promise<unknown> = Promise.resolve();

  export const settled = () => entries;

  export function startTyping() {
    flushSync(() => (text = ''));
    input?.focus({ preventScroll: true });
  }

  function onkeydown(event: KeyboardEvent) {
    const isScannersTab = event.key === 'Tab' && !event.shiftKey && looksLikeBarcode(text);
    if (!isScannersTab && (event.key !== 'Enter' || event.isComposing)) return;
    event.preventDefault();
    const typed = text.trim();
    flushSync(() => (text = ''));
    if (typed) enter(typed);
  }

  export function enter(typed: string) {
    entries = entries.then(() => notices.attempt(() => lookUp(typed)));
  }

  async function lookUp(typed: string) {
    const products = (await itemsWithCode(browsing, typed)).map(({ product }) => product);
    if (products.length > 1) return askWhich(typed, products);
    if (products[0]) return onfound(products[0]);
    if (looksLikeBarcode(typed)) throw new NotFound(`No product has the barcode ${typed}.`);

    const { total, hits } = await browsing.find({ text: typed, scope: 'items', status: 'active', offset: 0, limit: 1 });
    const first = hits[0]?.[0];
    // Search forgives a typo, so a code that is nearly another product's must not be rung up unseen.
    if (first && total === 1 && !/\d/.test(typed)) return onfound(first.product);
    if (!first) throw new NotFound(`No product matches “${typed}”.`);
    if (text) return; // The next scan has begun.
    flushSync(() => (text = typed));
    onseveral();
  }

  async function askWhich(code: string, products: Product[]) {
    const chosen = await new Promise<Product | undefined>((onanswer) => (sharedCode = { code, products, onanswer }));
    sharedCode = undefined;
    if (chosen) await onfound(chosen);
  }
</script>

<div>
  <Icon name="search" size={18} />
  <input
    bind:this={input}
    bind:value={text}
    type="search"
    aria-label="Search or scan"
    placeholder="Search or scan"
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    maxlength="200"
    {onkeydown}
  />
  {#if canScanWithCamera()}
    <button type="button" class="button icon" aria-label="Scan with the camera" onclick={() => (isCameraOn = true)}>
      <Icon name="barcode" />
    </button>
  {/if}
</div>

{#if sharedCode}<SharedCodeDialog {...sharedCode} />{/if}

{#if isCameraOn}
  <CameraDialog
    onclose={() => (isCameraOn = false)}
    onscan={(code) => {
      isCameraOn = false;
      enter(code);
    }}
  />
{/if}

<style>
  div {
    display: flex;
    align-items: center;
  }

  div > :global(svg) {
    position: absolute;
    margin-left: var(--space-3);
    color: var(--ink-soft);
    pointer-events: none;
  }

  input {
    padding-left: 2.5rem;
  }

  .button.icon {
    margin-left: var(--space-2);
    border-color: var(--line-strong);
  }
</style>
