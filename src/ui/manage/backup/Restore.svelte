<!-- @component Checks a backup file, shows what it holds, and restores it once the seller agrees. -->
<script lang="ts">
  import { BackupDesk } from '../../../app/office/backup-desk.ts';
  import type { BackupContents } from '../../../app/ports/backups.ts';
  import { useShop } from '../../bridge/shop-context.ts';
  import { explain } from '../../components/explain.ts';
  import Icon from '../../components/Icon.svelte';
  import { useNotices } from '../../components/notices.svelte.ts';
  import When from '../../components/When.svelte';
  import FileButton from '../shared/FileButton.svelte';

  /** About what 8,000 products and as many orders come to. */
  const LARGE_FILE_BYTES = 5_000_000;

  const shop = useShop();
  const notices = useNotices();
  const desk = new BackupDesk(shop.context);

  let chosen = $state.raw<{ file: File; contents: BackupContents }>();
  let activity = $state<string>();
  let problem = $state<string>();

  async function during(label: string, file: File, work: () => Promise<void>) {
    const patience = file.size > LARGE_FILE_BYTES ? ' A backup this large can take minutes. Keep this page open.' : '';
    [activity, problem] = [label + patience, undefined];
    await work().catch((error: unknown) => (problem = `${explain(error)} Nothing was changed.`));
    activity = undefined;
  }

  async function check([file]: File[]) {
    if (!file) return;
    chosen = undefined;
    await during(`Checking ${file.name}…`, file, async () => {
      chosen = { file, contents: await desk.inspect(file) };
    });
  }

  async function restore(file: File, { shopKind, shopName }: BackupContents) {
    // A new phone opens on the demo. A real shop's backup belongs beside it, not in it.
    const premises = shopKind === 'own' && shop.kind === 'demo' ? await shop.context.premises() : undefined;
    const replacesAShop = !premises || (await premises.hasOwnShop());
    const question = {
      title: `Replace ${premises || shop.kind === 'own' ? 'your own shop' : 'the demo'} with ${shopName}?`,
      message: 'Its products, orders and customers are replaced by those in the backup. This cannot be undone.',
      confirmLabel: 'Replace everything',
      danger: true,
    };
    if (replacesAShop && !(await notices.confirm(question))) return;
    await during('Restoring…', file, async () => {
      if (premises) return premises.restoreOwnShop(file, '#/manage');
      await desk.restore(file);
      chosen = undefined;
      notices.toast(`${shopName} is restored.`);
    });
  }
</script>

<section class="card stack" aria-labelledby="restore">
  <h2 id="restore">Restore</h2>
  <p class="muted">The whole file is checked first, and you see what it holds before anything is replaced.</p>
  <div class="row">
    <FileButton onchoose={check} isBusy={Boolean(activity)}>
      <Icon name="upload" size={16} /> Choose a backup
    </FileButton>
    <p class="muted" role="status">{activity}</p>
  </div>
  {#if problem}<p class="notice bad" role="alert">{problem}</p>{/if}

  {#if chosen}
    {const { file, contents } = $derived(chosen)}
    {const { products, orders, customers, files } = $derived(contents)}
    {const counts = $derived({ Products: products, Orders: orders, Customers: customers, Files: files })}
    <h3>{contents.shopName}</h3>
    <p class="muted">Backed up <When at={contents.madeAt} /></p>
    <dl>
      {#each Object.entries(counts) as [name, count] (name)}
        <div>
          <dt class="muted small">{name}</dt>
          <dd class="figure num">{count.toLocaleString()}</dd>
        </div>
      {/each}
    </dl>
    <div class="row">
      <button class="button primary" disabled={Boolean(activity)} onclick={() => restore(file, contents)}>
        Restore this backup
      </button>
    </div>
  {/if}
</section>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-3) var(--space-6);
  }

  dd {
    text-align: start;
  }
</style>
