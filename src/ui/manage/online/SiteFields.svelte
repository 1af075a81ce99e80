<!-- @component What a seller writes for their site. All of it becomes public. -->
<script lang="ts">
  import { OWN_PAGES, type OwnPage } from '../../../domain/online/site-settings.ts';
  import Field from '../../components/Field.svelte';
  import Card from '../shared/Card.svelte';
  import type { TypedSite } from './typed-site.ts';

  let { typed = $bindable() }: { typed: TypedSite } = $props();
  const pages = Object.entries(OWN_PAGES) as [OwnPage, string][];
</script>

<div class="columns cards">
  <Card title="Welcome">
    <Field
      label="Headline"
      name="headline"
      bind:value={typed.headline}
      optional
      hint="Without one, your shop’s name."
    />
    <Field label="Welcome text" name="welcome" bind:value={typed.welcome} rows={3} optional />
    <p class="muted small">Your logo and colour come from <a href="#/manage/settings?open=brand">Settings</a>.</p>
  </Card>

  <Card
    title="How orders reach you"
    text="Visitors choose among the ways that you fill in. They can also show you a QR code."
  >
    <div class="columns">
      <Field label="Email" name="email" type="email" bind:value={typed.email} optional />
      <Field
        label="WhatsApp"
        name="whatsapp"
        type="tel"
        bind:value={typed.whatsapp}
        optional
        hint="With + and the country code."
      />
      <Field label="Phone for SMS" name="phone" type="tel" bind:value={typed.phone} optional />
    </div>
  </Card>

  <Card title="Paying and collecting">
    <Field label="Where and when to collect" name="collection" bind:value={typed.collection} rows={2} optional />
    <Field label="How to pay by transfer" name="howToPay" bind:value={typed.howToPay} rows={2} optional />
    <p class="muted small">
      Your reply shows this, with a payment code for each account in <a href="#/manage/settings?open=pay-to">
        Settings
      </a>. Those accounts are published with the site.
    </p>
    <Field
      label="Days to wait for payment"
      name="lapseDays"
      inputmode="numeric"
      bind:value={typed.lapseDays}
      hint="After that, an unpaid order lapses and its stock is free again."
    />
  </Card>

  <Card
    title="Your own pages"
    text="Plain text. Start a line with # and a space to make it a heading. An empty page is left out."
  >
    <div>
      {#each pages as [name, title] (name)}
        <details>
          <summary>{title} <span class="muted small">{typed[name].trim() ? 'Written' : 'Empty'}</span></summary>
          <Field label="Text of {title}" {name} bind:value={typed[name]} rows={8} />
        </details>
      {/each}
    </div>
  </Card>
</div>

<style>
  .cards {
    --column: 24rem;
  }

  .cards .columns {
    --column: 11rem;
  }

  details + details {
    border-top: 1px solid var(--line);
  }

  details[open] {
    padding-bottom: var(--space-4);
  }

  summary {
    padding-block: var(--space-3);
    font-weight: var(--weight-medium);
    cursor: pointer;
  }

  summary span {
    float: right;
    font-weight: 400;
  }
</style>
