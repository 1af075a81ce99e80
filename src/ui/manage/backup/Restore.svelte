<!-- @component Checks a backup file, shows what it holds, and restores it once the seller agrees. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { BackupDesk } from '../../../app/office/backup-desk.ts';
  import type { BackupReview, Backups, NextNumbers } from '../../../app/ports/backups.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import { explain } from '../../components/explain.ts';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import FileButton from '../shared/FileButton.svelte';
  import { describeNewer } from './backup-words.ts';
  import JobProgress from './JobProgress.svelte';
  import { LongJob } from './long-job.svelte.ts';
  import RestoreForm from './RestoreForm.svelte';

  interface Chosen {
    readonly file: File;
    /** The shop that the backup belongs to, which may not be the open one, and that shop's backups. */
    readonly kind: 'demo' | 'own';
    readonly backups: Backups;
    readonly review: BackupReview;
  }

  const shop = useShop();
  const notices = useNotices();
  const job = new LongJob();
  let chosen = $state.raw<Chosen>();
  let problem = $state<string>();

  // A restore must not go on unseen, to replace the shop under a seller who has gone back to the till.
  onDestroy(() => job.cancel());

  async function attempt(work: () => Promise<unknown>) {
    problem = undefined;
    await work().catch((error: unknown) => (problem = `${explain(error)} Nothing was changed.`));
  }

  async function check([file]: File[]) {
    chosen = undefined;
    if (!file) return;
    chosen = await job.run('checking', async (watch): Promise<Chosen> => {
      const here = await shop.context.backups();
      const kind = (await here.kindOf(file)) === 'own' ? 'own' : 'demo';
      const backups = kind === shop.kind ? here : await (await shop.context.deviceShops()).backupsOf(kind);
      return { file, kind, backups, review: await backups.inspect(file, watch) };
    });
  }

  function mayReplace({ kind, review }: Chosen) {
    const untouched = kind === 'demo' && shop.kind === 'own' ? 'Your own shop is not touched.' : undefined;
    const kept = `${kind === 'own' ? 'Your shop' : 'The demo'} as it is now is kept on this device, and one tap brings it back.`;
    return notices.confirm({
      title: `Replace ${kind === 'own' ? 'your own shop' : 'the demo'} with this backup?`,
      message: [describeNewer(review.newer), kept, untouched].filter(Boolean).join(' '),
      confirmLabel: 'Replace everything',
    });
  }

  async function restore(backup: Chosen, numbers: NextNumbers) {
    const { file, kind, backups, review } = backup;
    if (review.replacesAShop && !(await mayReplace(backup))) return;
    if (!(await job.run('restoring', (watch) => backups.restore(file, { ...watch, ...numbers })))) return;
    chosen = undefined;
    if (kind !== shop.kind) return (await shop.context.deviceShops()).open(kind, '#/manage');
    await shop.shopping.refresh().catch(() => undefined);
    const undo = { label: 'Undo', run: () => notices.attempt(() => new BackupDesk(shop.context).undoRestore()) };
    notices.toast(`${review.shopName} is restored.`, review.replacesAShop ? { action: undo } : {});
  }
</script>

<section class="card stack" aria-labelledby="restore">
  <h2 id="restore">Restore</h2>
  <p class="muted">The whole file is checked first, and you see what it holds before anything is replaced.</p>
  <div class="row">
    <FileButton onchoose={(files) => attempt(() => check(files))} isBusy={job.isBusy}>
      <Icon name="upload" size={16} /> Choose a backup
    </FileButton>
  </div>
  {#if chosen}
    {const backup = $derived(chosen)}
    <RestoreForm review={backup.review} onrestore={(numbers) => attempt(() => restore(backup, numbers))} />
  {/if}
  <JobProgress {job} />
  {#if problem}<p class="notice bad" role="alert">{problem}</p>{/if}
</section>
