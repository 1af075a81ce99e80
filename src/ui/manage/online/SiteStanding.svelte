<!-- @component What the site holds, what it leaves out, and how the shop has moved on since it was published. -->
<script lang="ts">
  import type { SiteStanding } from '../../../app/online/publisher.ts';
  import type { LeftOut } from '../../../app/online/selection.ts';
  import type { SiteSettings } from '../../../domain/online/site-settings.ts';
  import { hasPaymentCodes } from '../../../domain/payment-codes/payment-codes.ts';
  import When from '../../components/When.svelte';
  import { counted } from '../shared/counted.ts';

  const REASONS: Record<LeftOut, string> = {
    undeliverable: 'Downloads and subscriptions, which a site cannot deliver',
    'not-on-sale': 'Drafts and archived products',
    hidden: 'Hidden products',
    'open-price': 'Products whose price is given at the till',
    unreadable: 'Products that cannot be read',
  };
  const NAMED = 5;

  const { selection, last, differences, site }: SiteStanding & { site: SiteSettings } = $props();
  const { listings, leftOut, picturesElsewhere, shop } = $derived(selection);
  const ships = $derived(shop.settings.shipping !== 'collection');
  const { payTo } = $derived(shop);
  const hasAccount = $derived(payTo && (payTo.iban || hasPaymentCodes({ ...shop.settings, payTo })));

  function named(names: readonly string[]): string {
    const more = names.length > NAMED ? ` and ${(names.length - NAMED).toLocaleString()} more` : '';
    return names.slice(0, NAMED).join(', ') + more;
  }
</script>

<div class="stack tight">
  {#if last && differences}
    <p>
      <span class={['badge', differences.isUpToDate ? 'ok' : 'warn']}>
        {differences.isUpToDate ? 'Up to date' : 'Out of date'}
      </span>
      Published <When at={last.at} /> for <a href={last.url} target="_blank" rel="noreferrer">{last.url}</a>
    </p>
    {#if !differences.isUpToDate}
      <ul class="small" aria-label="Changed since it was published">
        {#if differences.hasNewAccount}<li>
            <strong>Where you are paid.</strong> Publish before you send a reply.
          </li>{/if}
        {#if differences.added.length > 0}<li>New: {named(differences.added)}</li>{/if}
        {#if differences.changed.length > 0}<li>
            Edited, sold out or back in stock: {named(differences.changed)}
          </li>{/if}
        {#if differences.removed > 0}<li>No longer listed: {counted(differences.removed, 'product')}</li>{/if}
        {#if differences.hasNewDetails}<li>The shop’s details, texts, charges or discounts</li>{/if}
      </ul>
    {/if}
  {:else}
    <p><span class="badge">Not published yet</span> Your site will have {counted(listings.length, 'product')}.</p>
  {/if}

  {#if picturesElsewhere > 0}
    <p class="muted small">
      The site goes without {counted(picturesElsewhere, 'picture')} of which your import gave only the address. Add photos
      under <a href="#/manage/products">Products</a>.
    </p>
  {/if}
  {#if !site.email && !site.whatsapp && !site.phone}
    <p class="muted small">Add an email address or a number below, so that visitors know where to send their order.</p>
  {/if}
  {#if ships && !shop.payTo}
    <p class="notice warn">
      Bank transfer is switched off in Settings, so an order that is shipped has no way to be paid.
    </p>
  {:else if ships && !hasAccount && !site.howToPay}
    <p class="muted small">
      Add your account in <a href="#/manage/settings?open=pay-to">Settings</a>, or say below how to pay by transfer.
    </p>
  {/if}

  <details class="small">
    <summary>What is left out{leftOut.has('undeliverable') ? ', such as downloads and subscriptions' : ''}</summary>
    <ul>
      {#each leftOut as [reason, names] (reason)}<li>{REASONS[reason]}: {named(names)}</li>{/each}
      {#if !leftOut.has('undeliverable')}<li>{REASONS.undeliverable}</li>{/if}
      <li>Customers, orders, costs, discount codes and private fields</li>
      <li>Stock figures: the site says only “in stock” or “sold out”, as it was when you published</li>
    </ul>
  </details>
</div>

<style>
  p,
  li {
    overflow-wrap: anywhere;
  }

  ul {
    display: grid;
    gap: var(--space-1);
    margin: 0;
    padding-left: 1.25rem;
  }

  summary {
    padding-block: var(--space-3);
    cursor: pointer;
  }
</style>
