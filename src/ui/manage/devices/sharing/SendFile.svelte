<!--
@component Hands a file to the share sheet, or to the downloads.
The file is made before the tap, because a browser opens the sheet only at once after one.
-->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { ChangesFile } from '../../../../app/sharing/file-exchange.ts';
  import { MEMBERSHIP, REPORTS } from '../../../../app/sharing/records.ts';
  import type { Sharing } from '../../../../app/sharing/sharing.ts';
  import { useSettings } from '../../../bridge/settings-context.ts';
  import { useShop } from '../../../bridge/shop-context.ts';
  import { explain } from '../../../components/explain.ts';
  import Icon from '../../../components/Icon.svelte';
  import { useNotices } from '../../../components/notices.svelte.ts';
  import { safeFileName, saveFile } from '../../../components/save-file.ts';

  interface Props {
    label: string;
    /** Goes into the file's name, between the shop's and the time. */
    name: string;
    /** Whether the file is made again when the shop changes. */
    follows?: boolean;
    make: (sharing: Sharing) => Promise<ChangesFile>;
  }

  /** Chrome's sheet takes no more, although `canShare` says that it does. */
  const LARGEST_SHARED = 50 * 2 ** 20;
  const SETTLE_MS = 300;

  const { label, name, follows = false, make }: Props = $props();
  const [shop, notices, settings] = [useShop(), useNotices(), useSettings()];
  let ready = $state.raw<{ made: ChangesFile; file: File }>();
  let problem = $state<string>();
  let turn = 0;
  const canShare = $derived(
    !ready
      ? 'canShare' in navigator
      : ready.file.size <= LARGEST_SHARED && navigator.canShare?.({ files: [ready.file] }),
  );

  async function prepare(myTurn: number) {
    try {
      const [made, { wallClock }] = [await make(await shop.context.sharing()), await shop.now()];
      const fileName = safeFileName(
        `${settings().name} ${name} ${wallClock.replace('T', ' ').replaceAll(':', '.')}.txt`,
      );
      if (myTurn !== turn) return;
      [ready, problem] = [{ made, file: new File([made.file], fileName, { type: 'text/plain' }) }, undefined];
    } catch (error) {
      if (myTurn === turn) problem = explain(error);
    }
  }

  onMount(() => {
    let settling: ReturnType<typeof setTimeout> | undefined;
    const unsubscribe = shop.changes.subscribe(({ written }) => {
      const documents = written.byTable.get('documents');
      const hasWritten = ({ id }: { id: string }) => documents === 'all' || documents?.has(id);
      // After a lock-out, the file that was ready has the old key.
      const hasNews = written.hasTable('journal') || [REPORTS, MEMBERSHIP].some(hasWritten);
      if (turn > 0 && !(follows && hasNews)) return;
      ready = undefined;
      clearTimeout(settling);
      settling = setTimeout(prepare, turn === 0 ? 0 : SETTLE_MS, ++turn);
    });
    return () => {
      unsubscribe();
      clearTimeout(settling);
    };
  });

  async function download() {
    if (!ready) return;
    saveFile(ready.file, ready.file.name);
    await notices.attempt(ready.made.markSent, 'The file is in your downloads. Send it to the other device.');
  }

  async function share() {
    if (!ready) return;
    const { file, made } = ready;
    try {
      await navigator.share({ files: [file] });
      await made.markSent();
    } catch (error) {
      const isCancelled = error instanceof DOMException && error.name === 'AbortError';
      if (!isCancelled) problem = 'The share sheet did not take the file. Download it, and send it from there.';
    }
  }
</script>

<div class="stack tight">
  <div class="row tight">
    <button type="button" class="button primary" aria-disabled={!ready} onclick={canShare ? share : download}>
      <Icon name={canShare ? 'share' : 'download'} />
      {label}
    </button>
    {#if canShare}
      <button type="button" class="button" aria-disabled={!ready} onclick={download}>Download</button>
    {/if}
    {#if !ready && !problem}<span class="muted small" role="status">Making the file…</span>{/if}
  </div>
  {#if problem}<p class="notice bad" role="alert">{problem}</p>{/if}
  {#if ready?.made.assetsLeftOut}
    <p class="muted small">
      No room was left for {ready.made.assetsLeftOut.toLocaleString()} of the photos and downloads. Send again once a file
      has come back.
    </p>
  {/if}
</div>
