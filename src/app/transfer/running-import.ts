import type { ShopContext } from '../shop-context.ts';
import type { ImportOptions } from './catalog-import.ts';
import type { ImportResult } from './import-plan.ts';
import type { ImportPreview } from './import-preview.ts';
import { LAST_IMPORT } from './last-import.ts';
import { Stopped, type JobRunner } from './job-runner.ts';

/** One file on its way into the shop. It can be stopped at any moment, and always tells truly whether it landed. */
export class RunningImport {
  readonly #file: Blob;
  readonly #runner: JobRunner;
  readonly #context: Pick<ShopContext, 'store' | 'newId'>;
  #opening?: Promise<void>;

  constructor(file: Blob, runner: JobRunner, context: Pick<ShopContext, 'store' | 'newId'>) {
    this.#file = file;
    this.#runner = runner;
    this.#context = context;
  }

  async preview(options: ImportOptions): Promise<ImportPreview> {
    await this.#open();
    return this.#runner.run('preview', options);
  }

  async commit(options: ImportOptions): Promise<ImportResult> {
    await this.#open();
    const { store, newId } = this.#context;
    const ticket = newId();
    try {
      return await this.#runner.run('commit', options, ticket);
    } catch (problem) {
      if (!(problem instanceof Stopped)) throw problem;
      // This read waits until the import's transaction has been either saved or undone.
      const last = await store.read((books) => books.documents.get(LAST_IMPORT));
      if (last?.ticket !== ticket) throw problem;
      store.changes.announce(['catalogPages', 'stockPages', 'meta']);
      return last.result;
    }
  }

  stop(): void {
    this.#runner.stop();
  }

  #open(): Promise<void> {
    return (this.#opening ??= this.#runner.run('open', this.#file));
  }
}
