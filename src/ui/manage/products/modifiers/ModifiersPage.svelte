<!-- @component The shop's modifier sets. -->
<script lang="ts">
  import { ModifierDesk } from '../../../../app/checkout/modifier-desk.ts';
  import type { ModifierSet } from '../../../../domain/modifiers/modifier-set.ts';
  import { live } from '../../../bridge/live.svelte.ts';
  import { useShop } from '../../../bridge/shop-context.ts';
  import EmptyState from '../../../components/EmptyState.svelte';
  import Icon from '../../../components/Icon.svelte';
  import Loaded from '../../../components/Loaded.svelte';
  import { useNotices } from '../../../components/notices.svelte.ts';
  import PageHeader from '../../../components/PageHeader.svelte';
  import { PRODUCT_LIST } from '../links.ts';
  import ModifierSetDialog from './ModifierSetDialog.svelte';

  const desk = new ModifierDesk(useShop().context.store);
  const notices = useNotices();
  const query = live((shop) => new ModifierDesk(shop.context.store).list());
  let editing = $state.raw<{ set?: ModifierSet }>();

  async function remove({ name }: ModifierSet) {
    const message = 'Products stop offering it. Past orders keep what was chosen.';
    if (await notices.confirm({ title: `Remove ${name}?`, message, confirmLabel: 'Remove', danger: true })) {
      await notices.attempt(() => desk.remove(name), `Removed ${name}.`);
    }
  }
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
            <li>
              <button type="button" class="entry" onclick={() => (editing = { set })}>
                <span class="grow">
                  <span><strong>{set.name}</strong> <span class="muted small">{set.rule}</span></span>
                  <span class="muted small">
                    {set.choices.map(({ name, price }) => (price.isZero ? name : `${name} +${price}`)).join(' · ')}
                  </span>
                </span>
              </button>
              <button type="button" class="button icon" aria-label="Remove {set.name}" onclick={() => remove(set)}>
                <Icon name="trash" size={18} />
              </button>
            </li>
          {/each}
        </ul>
      {/if}
    {/snippet}
  </Loaded>
</div>

{#if editing}<ModifierSetDialog set={editing.set} onclose={() => (editing = undefined)} />{/if}

<style>
  li {
    display: flex;
    align-items: center;
  }

  li > .icon {
    flex: none;
    margin-right: var(--space-2);
  }
</style>
