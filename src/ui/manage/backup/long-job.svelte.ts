import { Cancelled, type BackupProgress, type Watch } from '../../../app/ports/backups.ts';

/** Backup work that a page follows, and that the seller can cancel. */
export class LongJob {
  /** Only while the work runs. */
  progress = $state.raw<BackupProgress>();
  #stop = new AbortController();

  get isBusy(): boolean {
    return this.progress !== undefined;
  }

  /** Gives nothing when the work is cancelled. */
  async run<Result>(
    stage: BackupProgress['stage'],
    work: (watch: Watch) => Promise<Result>,
  ): Promise<Result | undefined> {
    const stop = (this.#stop = new AbortController());
    this.progress = { stage, share: 0 };
    // A worker's last report can arrive after its answer.
    let isRunning = true;
    try {
      return await work({ signal: stop.signal, onProgress: (progress) => isRunning && (this.progress = progress) });
    } catch (error) {
      if (error instanceof Cancelled) return undefined;
      throw error;
    } finally {
      isRunning = false;
      this.progress = undefined;
    }
  }

  cancel(): void {
    this.#stop.abort();
  }
}
