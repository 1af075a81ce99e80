<!-- @component Takes an invitation by link, paste or scan, says which shop it is for, and joins that shop. -->
<script lang="ts">
  import { readInvitation, type Invitation } from '../../../../app/sharing/invitation.ts';
  import { OwnShopInTheWay } from '../../../../app/sharing/joining.ts';
  import { MEMBERSHIP } from '../../../../app/sharing/records.ts';
  import { live } from '../../../bridge/live.svelte.ts';
  import { useShop } from '../../../bridge/shop-context.ts';
  import { canScanWithCamera } from '../../../camera/camera.ts';
  import CameraDialog from '../../../camera/CameraDialog.svelte';
  import { explain } from '../../../components/explain.ts';
  import Field from '../../../components/Field.svelte';
  import Form from '../../../components/Form.svelte';
  import Icon from '../../../components/Icon.svelte';
  import { useNotices } from '../../../components/notices.svelte.ts';
  import PageHeader from '../../../components/PageHeader.svelte';
  import { useRouter } from '../../../routing/router.svelte.ts';
  import FileButton from '../../shared/FileButton.svelte';

  const [shop, router, notices] = [useShop(), useRouter(), useNotices()];
  const membership = live(({ context }) => context.store.read(({ documents }) => documents.get(MEMBERSHIP)));
  /** Only Safari has this property, and it is false in a tab. */
  const isInSafariTab = 'standalone' in navigator && !navigator.standalone;
  let link = $derived(router.route.query.has('invitation') ? location.href : '');
  let file = $state.raw<File>();
  let isScanning = $state(false);

  const reading = $derived.by((): { invitation?: Invitation; problem?: string } => {
    try {
      return link.trim() ? { invitation: readInvitation(link) } : {};
    } catch (error) {
      return { problem: explain(error) };
    }
  });
  const invitation = $derived(reading.invitation);
  const isMember = $derived(Boolean(invitation && membership.value?.shopId === invitation.shopId));

  async function join() {
    try {
      await shop.join(link, file);
    } catch (error) {
      if (!(error instanceof OwnShopInTheWay)) throw error;
      const isSure = await notices.confirm({
        title: `Put ${error.shopName} aside?`,
        message:
          'A browser runs one shop of its own. That one is kept, and comes back from Backup once you leave this.',
        confirmLabel: 'Put it aside and join',
      });
      if (isSure) await (await shop.context.sharing()).join(link, file, { replacesOwnShop: true });
    }
  }
</script>

<PageHeader title={membership.value ? 'A new invitation' : 'Join a shop'} />
<div class="card stack">
  {#if invitation}
    <div>
      <h2>{invitation.shopName}</h2>
      <p class="muted">
        {#if isMember}
          This device is part of it already. It takes the new key and server, and keeps its sales.
        {:else}
          This device joins as {invitation.device.name}.
        {/if}
        {#if invitation.server}It will exchange changes with {new URL(invitation.server.url).host}.{/if}
      </p>
    </div>
    {#if isInSafariTab && !isMember}
      <p class="notice warn">
        Safari clears a tab’s data after seven days away. Add this page to the Home Screen first, and scan or paste the
        invitation in that app.
      </p>
    {/if}
    {#if !isMember}
      <div class="stack tight">
        <p class={{ 'muted small': invitation.server }}>
          {invitation.server
            ? 'The shop comes from the server. If you were sent a file instead, choose it.'
            : 'Choose the shop’s file, which comes with the invitation.'}
        </p>
        <div class="row tight">
          <FileButton onchoose={([chosen]) => (file = chosen)}>
            <Icon name="upload" size={16} /> Choose the shop’s file
          </FileButton>
          {#if file}<span class="file small">{file.name}</span>{/if}
        </div>
      </div>
    {/if}
  {:else}
    <p class="muted">The shop’s main device shows the invitation, in Manage → Devices.</p>
    {#if canScanWithCamera()}
      <div class="row">
        <button type="button" class="button" onclick={() => (isScanning = true)}>
          <Icon name="camera" /> Scan its code
        </button>
      </div>
    {/if}
  {/if}
  <!-- A refusal that was about one file must not stay beside the next. -->
  {#key file}
    <Form action={join} draft={false} autocomplete="off">
      {#if !invitation}
        <Field
          label="Paste the invitation"
          name="invitation"
          rows={3}
          autocapitalize="off"
          spellcheck="false"
          error={reading.problem}
          bind:value={link}
        />
      {/if}
      {#snippet footer(busy)}
        <div class="row tight">
          <button class="button primary" aria-disabled={busy}>
            {busy ? 'Joining…' : isMember ? 'Use this invitation' : 'Join'}
          </button>
          {#if invitation && !busy}
            <button type="button" class="button quiet" onclick={() => ([link, file] = ['', undefined])}>
              Use another invitation
            </button>
          {/if}
        </div>
      {/snippet}
    </Form>
  {/key}
</div>

{#if isScanning}
  <CameraDialog
    kind="qr"
    onscan={(code) => ([link, isScanning] = [code, false])}
    onclose={() => (isScanning = false)}
  />
{/if}

<style>
  .file {
    overflow-wrap: anywhere;
  }
</style>
