<!-- @component The shop's modifier sets. -->
<script lang="ts">
  import { ModifierDesk } from '../../../../app/checkout/modifier-desk.ts';
  import type { ModifierSet } from '../../../../domain/modifiers/modifier-set.ts';
  import { live } from '../../../bridge/live.svelte.ts';
  import { useShop } from '../../../bridge/shop-context.ts';
  import EmptyState from '../../../components/EmptyState.svelte';
  import Icon from '../../../components/Icon.svelte';
  import Loaded from '../../../components/Loaded.svelte';
  import PageHeader from '../../../components/PageHeader.svelte';
  import { PRODUCT_LIST } from '../links.ts';
  import RemovableEntry from '../RemovableEntry.svelte';
  import ModifierSetDialog from './ModifierSetDialog.svelte';

  const desk = new ModifierDesk(useShop().context.store);
  const query = live((shop) => new ModifierDesk(shop.context.store).list());
  let editing = $state.raw<{ set?: ModifierSet }>();
</script>

<div class="stack">
  <PageHeader
    title="Modifiers"
    text="Tick a set in a product’s form, or tick several products in the list and choose Modifiers."
    back={PRODUCT_LIST}
  >
    <button type="button" class="button primary" onclick={() => (editing = {})}>
      <Icon name="plus" size={18} /> New set
    </button>
  </PageHeader>
  <Loaded {query}>
    {#snippet children(sets)}
      {#if sets.length === 0}
        <div class="card">
          <EmptyState
            icon="list"
            title="No modifier sets yet"
            text="A set is one question, such as which milk. Each choice can add to the price."
          />
        </div>
      {:else}
        <ul class="entries">
          {#each sets as set (set.name)}
            <RemovableEntry
              name={set.name}
              warning="Products stop offering it. Past orders keep what was chosen."
              onedit={() => (editing = { set })}
              onremove={() => desk.remove(set.name)}
            >
              <span class="grow">
                <span><strong>{set.name}</strong> <span class="muted small">{set.rule}</span></span>
                <span class="muted small">
                  {set.choices.map(({ name, price }) => (price.isZero ? name : `${name} +${price}`)).join(' · ')}
                </span>
              </span>
            </RemovableEntry>
          {/each}
        </ul>
      {/if}
    {/snippet}
  </Loaded>
</div>

{#if editing}<ModifierSetDialog set={editing.set} onclose={() => (editing = undefined)} />{/if}
