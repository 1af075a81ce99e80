<!-- @component Puts an item on the ticket. It first asks whatever must be asked, which for most products is nothing. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { TillItem } from '../../../app/till/till-items.ts';
  import { useSettings } from '../../bridge/settings-context.ts';
  import { useNotices } from '../../components/notices.svelte.ts';
  import { needsAsking } from './item-words.ts';
  import ItemDialog from './ItemDialog.svelte';
  import { useTill } from './live-sale.ts';
  import WhichDialog from './WhichDialog.svelte';

  const till = useTill();
  const [settings, notices] = [useSettings(), useNotices()];
  let which = $state.raw<ComponentProps<typeof WhichDialog>>();
  let details = $state.raw<ComponentProps<typeof ItemDialog>>();

  /** `items` are one product, its variants, or the products that share `code`. It ends when any question is answered. */
  export async function add(items: readonly TillItem[], code?: string): Promise<void> {
    const [first, second] = items;
    const hasQuestions = items.some((item) => needsAsking(item, settings()));
    if (second && (code || !hasQuestions)) {
      const chosen = await new Promise<TillItem | undefined>((onanswer) => (which = { items, code, onanswer }));
      which = undefined;
      if (chosen) await add([chosen]);
    } else if (hasQuestions) {
      await new Promise<void>((onclose) => (details = { items, onclose }));
      details = undefined;
    } else if (first) {
      await till.add(first.product.sku);
      notices.announce(`${first.product.name} added.`);
    }
  }
</script>

{#if which}<WhichDialog {...which} />{/if}
{#if details}<ItemDialog {...details} />{/if}
