<!-- @component One device's invitation: a code, a link, and the shop in a file where there is no server. -->
<script lang="ts">
  import { useShop } from '../../../bridge/shop-context.ts';
  import Dialog from '../../../components/Dialog.svelte';
  import { explain } from '../../../components/explain.ts';
  import Icon from '../../../components/Icon.svelte';
  import Loading from '../../../components/Loading.svelte';
  import { useNotices } from '../../../components/notices.svelte.ts';
  import QrCode from '../../../components/QrCode.svelte';
  import SendFile from './SendFile.svelte';

  interface Props {
    deviceId: string;
    name: string;
    hasJoined: boolean;
    onclose: () => void;
  }

  const LONGEST_IN_A_CODE = 2953;

  const { deviceId, name, hasJoined, onclose }: Props = $props();
  const [shop, notices] = [useShop(), useNotices()];
  let showsFile = $state(false);

  async function load() {
    const sharing = await shop.context.sharing();
    return { link: await sharing.linkFor(deviceId), hasServer: Boolean((await sharing.standing())?.serverUrl) };
  }

  const loading = load();
  const copy = (link: string) =>
    notices.attempt(() => navigator.clipboard.writeText(link), 'The invitation is copied.');
</script>

{#snippet file()}
  <SendFile label="Send the shop’s file" name="for {name}" make={({ files }) => files.wholeShop(deviceId)} />
{/snippet}

<Dialog title="Invite {name}" {onclose}>
  {#await loading}
    <Loading />
  {:then { link, hasServer }}
    {const needsFile = $derived(!hasServer && !hasJoined)}
    <p>
      {#if needsFile}<strong>1.</strong>{/if}
      On that device, scan this code. In the installed app, use Manage → Devices → Join a shop.
    </p>
    {#if link.length <= LONGEST_IN_A_CODE}
      <div class="code"><QrCode text={link} level="L" label="The invitation’s QR code" /></div>
    {/if}
    <div class="link">
      <input
        readonly
        aria-label="Invitation link"
        value={link}
        onfocus={({ currentTarget }) => currentTarget.select()}
      />
      <button type="button" class="button" onclick={() => copy(link)}><Icon name="copy" /> Copy</button>
    </div>
    <p class="muted small">It holds the key to your whole shop. Give it to this one device, and to nobody else.</p>
    {#if needsFile}
      <p><strong>2.</strong> Send it the shop’s file, which it is asked for next.</p>
      {@render file()}
    {:else}
      <details bind:open={showsFile}>
        <summary>{hasServer ? 'It cannot reach the server?' : 'It has lost the shop?'}</summary>
        {#if showsFile}{@render file()}{/if}
      </details>
    {/if}
  {:catch error}
    <p class="notice bad" role="alert">{explain(error)}</p>
  {/await}
</Dialog>

<style>
  .code {
    width: min(100%, 18rem);
    margin-inline: auto;
    overflow: hidden;
    border-radius: var(--radius);
  }

  .link {
    display: flex;
    gap: var(--space-2);
  }

  .link button {
    flex: none;
  }
</style>
