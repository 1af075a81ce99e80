import { BackupDesk, type Backup } from '../../../app/office/backup-desk.ts';
import { NotSaved } from '../../../app/ports/store.ts';
import type { Shop } from '../../../app/shop.ts';
import { explain } from '../../components/explain.ts';
import type { Notices } from '../../components/notices.svelte.ts';
import { safeFileName, saveFile } from '../../components/save-file.ts';
import { BackupFolder } from './backup-folder.ts';
import { LongJob } from './long-job.svelte.ts';

/** Takes a backup from the tap to the moment when it is known to be saved. */
export class BackupSaver {
  readonly job = new LongJob();
  /** Handed to the browser's downloads, which never tell a page whether a file arrived. So the seller is asked. */
  unconfirmed = $state.raw<{ backup: Backup; fileName: string }>();
  problem = $state<string>();
  /** Whether the last try gave no file at all. */
  hasFailed = $state(false);
  readonly #shop: Shop;
  readonly #notices: Notices;

  constructor(shop: Shop, notices: Notices) {
    this.#shop = shop;
    this.#notices = notices;
  }

  async backUp({ largeFiles = true } = {}): Promise<void> {
    if (this.job.isBusy) return;
    [this.unconfirmed, this.problem, this.hasFailed] = [undefined, undefined, false];
    try {
      await this.job.run('books', async (watch) => {
        const folder = await this.#writableFolder();
        await this.#save(await new BackupDesk(this.#shop.context).makeToSave({ ...watch, largeFiles }), folder);
      });
    } catch (error) {
      [this.problem, this.hasFailed] = [`No backup was made. ${explain(error)}`, true];
    }
  }

  /** Does nothing unless it can be done without the seller. */
  async backUpToFolder(): Promise<void> {
    if (await this.#writableFolder()) await this.backUp();
  }

  async confirm(backup: Pick<Backup, 'markSaved'>): Promise<void> {
    await this.#count(backup, 'Backed up. Keep a copy away from this device.');
    [this.unconfirmed, this.problem] = [undefined, undefined];
  }

  downloadAgain(): void {
    if (this.unconfirmed) saveFile(this.unconfirmed.backup.file, this.unconfirmed.fileName);
  }

  async #save(backup: Backup, folder: BackupFolder | undefined): Promise<void> {
    const fileName = safeFileName(`${backup.name}.vitrine`);
    if (folder) {
      try {
        await folder.write(backup.file, fileName);
        return await this.#count(backup, `The backup is saved in ${folder.name}.`);
      } catch (error) {
        this.problem = `${explain(error)} The backup went to your downloads instead.`;
      }
    }
    // On a full disk the question is still asked, but does not outlast a reload.
    await backup.markDownloaded(fileName).catch(() => undefined);
    this.unconfirmed = { backup, fileName };
    this.downloadAgain();
  }

  async #count(backup: Pick<Backup, 'markSaved'>, success: string): Promise<void> {
    try {
      await backup.markSaved();
      this.#notices.toast(success);
    } catch (error) {
      if (!(error instanceof NotSaved)) return this.#notices.report(error);
      this.#notices.toast(`${success} The shop could not note that, so it will go on reminding you.`);
    }
  }

  /** The folder is for the seller's own shop. A backup of the demo must not be mistaken for one of those. */
  async #writableFolder(): Promise<BackupFolder | undefined> {
    const folder = this.#shop.kind === 'own' ? await BackupFolder.chosen().catch(() => undefined) : undefined;
    return (await folder?.mayWrite()) ? folder : undefined;
  }
}
