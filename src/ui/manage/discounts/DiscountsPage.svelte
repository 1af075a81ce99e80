<script lang="ts">
  import { DiscountDesk, standingOf } from '../../../app/office/discount-desk.ts';
  import type { Promotion } from '../../../domain/pricing/promotion.ts';
  import { formatDay } from '../../../domain/shared/calendar.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import EmptyState from '../../components/EmptyState.svelte';
  import Icon from '../../components/Icon.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import { counted } from '../shared/counted.ts';
  import DiscountDialog from './DiscountDialog.svelte';

  const STANDINGS = {
    running: { label: 'Active', tone: 'ok' },
    scheduled: { label: 'Scheduled', tone: 'info' },
    'used-up': { label: 'Used up', tone: 'warn' },
    ended: { label: 'Ended', tone: '' },
    off: { label: 'Off', tone: '' },
  };

  const shop = useShop();
  const desk = new DiscountDesk(shop.context.store);
  const query = live(async (shop) => ({
    promotions: await new DiscountDesk(shop.context.store).all(),
    today: (await shop.now()).day,
  }));
  let editing = $state.raw<{ promotion?: Promotion }>();

  function termsOf({ discount, automatic, minOrder, maxUsesPerCustomer, startsOn, endsOn }: Promotion): string {
    const terms = [
      minOrder ? `${discount} ${automatic ? 'above' : 'from'} ${minOrder}` : `${discount}`,
      maxUsesPerCustomer > 0 && `${counted(maxUsesPerCustomer, 'use')} a customer`,
      startsOn && `from ${formatDay(startsOn)}`,
      endsOn && `until ${formatDay(endsOn)}`,
    ];
    return terms.filter(Boolean).join(' · ');
  }
</script>

<div class="stack">
  <PageHeader
    title="Discounts"
    text="An order gets one discount: its code or an automatic rule, whichever takes more off."
  >
    <button type="button" class="button primary" onclick={() => (editing = {})}>
      <Icon name="plus" size={18} /> Add discount
    </button>
  </PageHeader>
  <Loaded {query}>
    {#snippet children({ promotions, today })}
      {#if promotions.length > 0}
        <ul class="entries">
          {#each promotions as promotion (promotion.code)}
            {const { code, automatic, uses, maxUses } = $derived(promotion)}
            {const { label, tone } = $derived(STANDINGS[standingOf(promotion, today)])}
            <li>
              <button type="button" class="entry" onclick={() => (editing = { promotion })}>
                <span class="grow">
                  <span>
                    <strong>{code}</strong>
                    {#if automatic}<span class="badge accent">Automatic</span>{/if}
                  </span>
                  <span class="muted small">{termsOf(promotion)}</span>
                </span>
                <span class="trailing">
                  <span class={['badge', tone]}>{label}</span>
                  <span class="muted small">{maxUses > 0 ? `${uses} of ${maxUses} used` : counted(uses, 'use')}</span>
                </span>
              </button>
            </li>
          {/each}
        </ul>
      {:else}
        <EmptyState
          icon="percent"
          title="No discounts yet"
          text="Make a code for customers to type, or a rule that applies by itself."
        />
      {/if}
    {/snippet}
  </Loaded>
</div>

{#if editing}<DiscountDialog {desk} promotion={editing.promotion} onclose={() => (editing = undefined)} />{/if}
