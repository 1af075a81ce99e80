<!-- @component How this device stands with the others, and the ways to send and receive changes. -->
<script lang="ts">
  import { NeedsUpdate } from '../../../../app/ports/journal.ts';
  import type { Standing } from '../../../../app/sharing/standing.ts';
  import { useShop } from '../../../bridge/shop-context.ts';
  import Icon from '../../../components/Icon.svelte';
  import { useNotices } from '../../../components/notices.svelte.ts';
  import When from '../../../components/When.svelte';
  import OpenChanges from './OpenChanges.svelte';
  import SendFile from './SendFile.svelte';
  import { standingInWords } from './standing-words.ts';

  const { standing }: { standing: Standing } = $props();
  const [shop, notices] = [useShop(), useNotices()];
  const { icon, text } = $derived(standingInWords(standing));
  let isSyncing = $state(false);
  let showsFiles = $state(false);

  async function sync() {
    if (isSyncing) return;
    isSyncing = true;
    await notices.attempt(() => shop.sync(), 'This device and the server hold the same.');
    isSyncing = false;
  }
</script>

{#snippet files()}
  <SendFile label="Send my changes" name="changes" follows make={(sharing) => sharing.files.changes()} />
  <OpenChanges />
{/snippet}

<p class="row tight" role="status"><Icon name={icon} /> <strong>{text}</strong></p>
{#if standing.needsUpdate}<p class="notice warn">{new NeedsUpdate().message}</p>{/if}
{#if standing.isRemoved}
  <p class="notice warn">It takes in nothing more, and can still send its sales. It can then leave the shop.</p>
{/if}
{#if standing.serverUrl}
  {#if standing.problem}
    <p class="notice warn">{standing.problem} Go on selling: sales are kept here, and sent when it works again.</p>
  {/if}
  {#if standing.damageMetAt}
    <p class="muted small">
      A damaged document was last found on the server on <When at={standing.damageMetAt} />. It was left out, and the
      device that had it sends it again.
    </p>
  {/if}
  <div class="row tight">
    <button type="button" class="button" aria-disabled={isSyncing} onclick={sync}>
      <Icon name="repeat" />
      {isSyncing ? 'Syncing…' : 'Sync now'}
    </button>
    {#if standing.problem && !standing.isMain}
      <a class="button" href="#/manage/devices/join">Scan a new invitation</a>
    {/if}
  </div>
  <details bind:open={showsFiles}>
    <summary>Use a file instead</summary>
    {#if showsFiles}<div class="stack">{@render files()}</div>{/if}
  </details>
{:else}
  <p class="muted small">
    Send the file in any app, and open it on the other device. It is encrypted, and opening it twice does no harm. Your
    sales count as confirmed once a file comes back.
  </p>
  {@render files()}
  {#if !standing.isMain}
    <p class="muted small">
      Has the shop a new key or server? <a href="#/manage/devices/join">Scan a new invitation</a>.
    </p>
  {/if}
{/if}
