<!-- @component The everyday settings, and under them a row for each of the others. One Save keeps them all. -->
<script lang="ts">
  import { useSettings } from '../../bridge/settings-context.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Form from '../../components/Form.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import PageHeader from '../../components/PageHeader.svelte';
  import InstallOffer from '../../offline/InstallOffer.svelte';
  import CertifiedTillNotice from '../setup/CertifiedTillNotice.svelte';
  import ShopSwitch from '../setup/ShopSwitch.svelte';
  import Card from '../shared/Card.svelte';
  import SaveBar from '../shared/SaveBar.svelte';
  import LinkRow from '../shell/LinkRow.svelte';
  import BrandFields from './BrandFields.svelte';
  import FeatureFields from './FeatureFields.svelte';
  import Fold from './Fold.svelte';
  import PaymentMethodFields from './PaymentMethodFields.svelte';
  import PayToFields from './PayToFields.svelte';
  import PinCard from './PinCard.svelte';
  import { CASH, EVERYDAY, RARER_GROUPS, TAX_AND_RECEIPTS } from './setting-groups.ts';
  import SettingFields from './SettingFields.svelte';
  import { SettingsEdits } from './settings-edits.svelte.ts';

  const shop = useShop();
  const notices = useNotices();
  const edits = new SettingsEdits(useSettings());

  async function save() {
    await shop.updateSettings(edits.changes);
    edits.clear();
    notices.toast('Settings saved.');
  }
</script>

<div class="stack">
  <PageHeader title="Settings" text="A change applies from the next order. Past orders stay as they are." />
  <div class="with-aside">
    <Form action={save} autocomplete="off">
      <Card title="Shop"><SettingFields settings={EVERYDAY} {edits} /></Card>
      <ul class="entries">
        <Fold name="features" title="Features" about="Tips, modifiers, exchanges, costs and more">
          <FeatureFields {edits} />
        </Fold>
        <Fold name="brand" title="Logo and colour" about="On the storefront and receipts"><BrandFields {edits} /></Fold>
        <Fold name="receipts" title="Tax and receipts" about="Tax number, the tax’s name, other rates">
          <CertifiedTillNotice country={edits.text('country')} />
          <SettingFields settings={TAX_AND_RECEIPTS} {edits} />
        </Fold>
        <Fold name="pay-to" title="Payment by QR code" about="Your bank account or payment link">
          <PayToFields {edits} />
        </Fold>
        <Fold name="payments" title="Payment methods" about="Which you take, their fees, cash rounding">
          <SettingFields settings={CASH} {edits} />
          <PaymentMethodFields {edits} />
        </Fold>
        {#each RARER_GROUPS as { name, title, about, text, settings } (name)}
          <Fold {name} {title} {about}>
            {#if text}<p class="muted small">{text}</p>{/if}
            <SettingFields {settings} {edits} />
          </Fold>
        {/each}
        <LinkRow
          href="#/manage/notifications?view=channels"
          title="Notifications"
          text="Which channels are told what"
        />
        <LinkRow href="#/manage/devices" title="Devices" text="Sell on several devices, or with a helper" />
      </ul>
      {#snippet footer(busy)}
        <SaveBar isDirty={edits.isDirty} {busy} label="Save" ondiscard={() => edits.clear()} />
      {/snippet}
    </Form>
    <div class="stack">
      <PinCard />
      <ShopSwitch />
      <Card title="This device"><InstallOffer /></Card>
    </div>
  </div>
</div>
