import type { ImportOptions } from './catalog-import.ts';
import type { ImportResult } from './import-plan.ts';
import type { ImportPreview } from './import-preview.ts';
import type { JobRunner } from './job-runner.ts';

/** One file on its way into the shop. It can be stopped at any moment, and always tells truly whether it landed. */
export class RunningImport {
  readonly #file: Blob;
  readonly #runner: JobRunner;
  #opening?: Promise<void>;

  constructor(file: Blob, runner: JobRunner) {
    this.#file = file;
    this.#runner = runner;
  }

  async preview(options: ImportOptions): Promise<ImportPreview> {
    await this.#open();
    return this.#runner.run('preview', options);
  }

  async commit(options: ImportOptions): Promise<ImportResult> {
    await this.#open();
    return this.#runner.run('commit', options);
  }

  stop(): void {
    this.#runner.stop();
  }

  #open(): Promise<void> {
    return (this.#opening ??= this.#runner.run('open', this.#file));
  }
}
