<script lang="ts">
  import { useSettings } from '../../bridge/settings-context.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import Form from '../../components/Form.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import PageHeader from '../../components/PageHeader.svelte';
  import InstallOffer from '../../offline/InstallOffer.svelte';
  import ShopSwitch from '../setup/ShopSwitch.svelte';
  import Card from '../shared/Card.svelte';
  import SaveBar from '../shared/SaveBar.svelte';
  import PaymentsCard from './PaymentsCard.svelte';
  import PinCard from './PinCard.svelte';
  import { SETTING_GROUPS } from './setting-groups.ts';
  import { SettingsEdits } from './settings-edits.svelte.ts';
  import SettingsCard from './SettingsCard.svelte';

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
      {#each SETTING_GROUPS as group (group.title)}<SettingsCard {group} {edits} />{/each}
      <PaymentsCard {edits} />
      {#snippet footer(busy)}
        <SaveBar isDirty={edits.isDirty} {busy} label="Save" ondiscard={() => edits.clear()} />
      {/snippet}
    </Form>
    <div class="stack">
      <ShopSwitch />
      <PinCard />
      <Card title="This device"><InstallOffer /></Card>
      <Card title="Notifications" text="Choose which channels are on, and what each is told.">
        <div><a class="button" href="#/manage/notifications?view=channels">Choose channels</a></div>
      </Card>
    </div>
  </div>
</div>
