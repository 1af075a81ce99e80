<script lang="ts">
  import { type ContactDetails, CustomerDesk } from '../../../app/office/customer-desk.ts';
  import { live } from '../../bridge/live.svelte.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Dialog from '../../components/Dialog.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Icon from '../../components/Icon.svelte';
  import Loaded from '../../components/Loaded.svelte';
  import PageHeader from '../../components/PageHeader.svelte';
  import { href } from '../../routing/route.ts';
  import { useRouter } from '../../routing/router.svelte.ts';
  import { counted } from '../shared/counted.ts';
  import CustomerForm from '../shared/CustomerForm.svelte';
  import NextPages, { openEndedPage } from '../shared/NextPages.svelte';
  import SearchBox from '../shared/SearchBox.svelte';

  const PAGE_SIZE = 40;

  const desk = new CustomerDesk(useShop().context.store);
  const router = useRouter();
  const text = $derived(router.route.query.get('q') ?? '');
  const query = live(({ context }) =>
    openEndedPage(router.route.page, PAGE_SIZE, (page) => new CustomerDesk(context.store).search(text, page)),
  );
  const linkTo = (id: string) => href(['manage', 'customers', id]);
  let isAdding = $state(false);

  async function add(details: ContactDetails) {
    router.go(linkTo((await desk.add(details)).id));
  }
</script>

<div class="stack">
  <PageHeader title="Customers">
    <button type="button" class="button primary" onclick={() => (isAdding = true)}>
      <Icon name="plus" size={18} /> Add customer
    </button>
  </PageHeader>
  <SearchBox label="Search by name, email or phone" />
  <Loaded {query}>
    {#snippet children({ rows, hasMore })}
      {#if rows.length > 0}
        <ul class="entries">
          {#each rows as { id, displayName, name, email, isErased, orderCount, tier } (id)}
            <li>
              <a class="entry" href={linkTo(id)}>
                <span class="disc" aria-hidden="true">{[...displayName][0]}</span>
                <span class="grow">
                  <strong>{displayName}</strong>
                  {#if name && email && !isErased}<span class="one-line muted small">{email}</span>{/if}
                </span>
                <span class="trailing">
                  <span class={['badge', { accent: tier.from > 0 }]}>{tier.name}</span>
                  <span class="muted small">{counted(orderCount, 'order')}</span>
                </span>
              </a>
            </li>
          {/each}
        </ul>
      {:else if text}
        <EmptyState icon="search" title="Nobody matches" text="Try the start of a name, an email or a phone number." />
      {:else}
        <EmptyState
          icon="users"
          title="No customers here yet"
          text="Whoever gives an email with an order appears here."
        />
      {/if}
      <NextPages {hasMore} />
    {/snippet}
  </Loaded>
</div>

{#if isAdding}
  <Dialog title="New customer" onclose={() => (isAdding = false)}>
    <CustomerForm action={add} submitLabel="Add customer" />
  </Dialog>
{/if}

<style>
  .disc {
    font-family: var(--font-display);
    font-size: var(--text-lg);
    text-transform: uppercase;
  }

  strong {
    font-weight: var(--weight-medium);
  }
</style>
