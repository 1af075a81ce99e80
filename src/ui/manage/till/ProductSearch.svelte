<!-- @component Finds products by name or code. A USB or Bluetooth scanner is a keyboard: it types a code, then Enter. -->
<script lang="ts">
  import { flushSync } from 'svelte';
  import { copiesLeft, itemsWithCode, withRules, type TillItem } from '../../../app/till/till-items.ts';
  import { TillTiles } from '../../../app/till/till-tiles.ts';
  import { NotFound } from '../../../domain/shared/errors.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import { canScanWithCamera } from '../../camera/camera.ts';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { useTill } from './live-sale.ts';
  import { looksLikeBarcode } from './scans.ts';

  interface Props {
    text: string;
    /** It is given one item, a product's variants, or the items that share `code`. */
    onfound: (items: readonly TillItem[], code?: string) => Promise<void>;
    /** Enter was pressed on words that leave a choice to make. */
    onseveral: () => void;
    oncamera: () => void;
  }

  let { text = $bindable(), onfound, onseveral, oncamera }: Props = $props();
  const { browsing, context } = useShop();
  const till = useTill();
  const notices = useNotices();
  let input = $state<HTMLInputElement>();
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

  /** For the camera, which sees codes and never words. */
  export async function ringUpCode(code: string) {
    if (!(await offerCode(code))) throw new NotFound(`No product has the code ${code.slice(0, 64)}.`);
  }

  async function offerCode(code: string): Promise<boolean> {
    const [found, ticket] = await Promise.all([itemsWithCode(browsing, code), till.ticket()]);
    if (found.length > 0) await onfound(await withRules(context.store, copiesLeft(found, ticket)), code);
    return found.length > 0;
  }

  async function lookUp(typed: string) {
    if (await offerCode(typed)) return;
    if (looksLikeBarcode(typed)) throw new NotFound(`No product has the barcode ${typed}.`);

    const { tiles, hasMore } = await new TillTiles(context).list({ text: typed, limit: 1 });
    const [first] = tiles;
    // Search forgives a typo, so a code that is nearly another product's must not be rung up unseen.
    if (first && !hasMore && !/\d/.test(typed)) return onfound(first.items);
    if (!first) throw new NotFound(`No product matches “${typed}”.`);
    if (text) return; // The next scan has begun.
    flushSync(() => (text = typed));
    onseveral();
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
    <button type="button" class="button icon" aria-label="Scan with the camera" onclick={oncamera}>
      <Icon name="barcode" />
    </button>
  {/if}
</div>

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
