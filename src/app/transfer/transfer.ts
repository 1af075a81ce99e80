import { InvalidValue } from '../../domain/shared/errors.ts';
import { oneOf } from '../../domain/shared/checks.ts';
import type { BulkInput, BulkJobName, BulkResult } from '../office/products/bulk-jobs.ts';
import type { UndoResult } from '../office/products/undo-edit.ts';
import { EXPORT_FORMATS, type CatalogFiles, type ExportFormat, type ExportUnits } from './catalog-files.ts';
import type { ImportOptions, Progress } from './catalog-import.ts';
import type { ImportResult } from './import-plan.ts';
import type { PictureTally, WaitingPictures } from './picture-fetching.ts';
import { RunningImport } from './running-import.ts';
import type { ExportName, NamedExport } from './shop-exports.ts';
import type { JobRunner, StartRunner } from './job-runner.ts';

const ignoreProgress = (): void => {};

/** Files in and out of a shop. Each task gets a runner of its own, which takes its memory with it when it ends. */
export class Transfer {
  readonly #startRunner: StartRunner;

  constructor(
    startRunner: StartRunner,
    /** Writes any table as a CSV file that is safe to open in a spreadsheet. */
    readonly exportTable: CatalogFiles['writeTable'],
  ) {
    this.#startRunner = startRunner;
  }

  /** For a seller, who is shown a preview and can be asked questions. */
  startImport(file: Blob, report: (progress: Progress) => void = ignoreProgress): RunningImport {
    if (!(file instanceof Blob)) throw new InvalidValue('file', 'Give the catalogue as a File.');
    return new RunningImport(file, this.#startRunner(report));
  }

  /** For a script, which is refused where a seller would be asked about a cell. */
  async importCatalog(file: Blob, options?: ImportOptions): Promise<ImportResult> {
    const running = this.startImport(file);
    try {
      return await running.commit({ ...options, replace: options?.replace === true });
    } finally {
      running.stop();
    }
  }

  /** What `importCustomers` would do. */
  previewCustomers(file: Blob): Promise<ImportResult> {
    return this.#once((runner) => runner.run('previewCustomers', file));
  }

  importCustomers(file: Blob): Promise<ImportResult> {
    return this.#once((runner) => runner.run('importCustomers', file));
  }

  /** A bulk edit of a large catalogue is as slow as an import, so it runs where those do. */
  bulkEdit<Name extends BulkJobName>(name: Name, input: BulkInput<Name>): Promise<BulkResult<Name>> {
    return this.#once((runner) => runner.run('bulkEdit', name, input) as Promise<BulkResult<Name>>);
  }

  /** Undoes the latest import or bulk edit. With an `id`, only if that is the latest. */
  undo(id?: string): Promise<UndoResult> {
    return this.#once((runner) => runner.run('undo', id));
  }

  async exportCatalog(format: ExportFormat, units?: ExportUnits): Promise<Blob> {
    return (await this.export(oneOf('format', format, EXPORT_FORMATS), units)).blob;
  }

  export(name: ExportName, units?: ExportUnits): Promise<NamedExport> {
    return this.#once((runner) => runner.run('export', name, units));
  }

  waitingPictures(): Promise<WaitingPictures> {
    return this.#once((runner) => runner.run('waitingPictures'));
  }

  fetchPictures(
    hosts: readonly string[],
    report: (progress: Progress) => void,
    signal?: AbortSignal,
  ): Promise<PictureTally> {
    return this.#once((runner) => {
      signal?.addEventListener('abort', () => runner.stop());
      return runner.run('fetchPictures', hosts);
    }, report);
  }

  async #once<Result>(
    task: (runner: JobRunner) => Promise<Result>,
    report: (progress: Progress) => void = ignoreProgress,
  ): Promise<Result> {
    const runner = this.#startRunner(report);
    try {
      return await task(runner);
    } finally {
      runner.stop();
    }
  }
}
