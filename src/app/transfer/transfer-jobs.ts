import type { ProductKinds } from '../../domain/catalog/product-kinds.ts';
import { NotAllowed } from '../../domain/shared/errors.ts';
import { BulkJobs, type BulkInput, type BulkJobName } from '../office/products/bulk-jobs.ts';
import { undoLatestEdit, type UndoResult } from '../office/products/undo-edit.ts';
import type { Store } from '../ports/store.ts';
import type { CatalogFiles, ExportUnits } from './catalog-files.ts';
import { CatalogImport, type ImportOptions, type Progress } from './catalog-import.ts';
import { planCustomers } from './customer-import.ts';
import type { ImportResult } from './import-plan.ts';
import type { ImportPreview } from './import-preview.ts';
import { PictureFetching, type FetchPicture, type PictureTally, type WaitingPictures } from './picture-fetching.ts';
import { namedExport, type ExportName, type NamedExport } from './shop-exports.ts';

export interface JobParts {
  readonly store: Store;
  readonly productKinds: ProductKinds;
  readonly files: CatalogFiles;
  readonly fetchPicture: FetchPicture;
  report(progress: Progress): void;
}

/** The slow work of importing and exporting. Only plain data goes in and out, so that it can run in a worker. */
export class TransferJobs {
  readonly #parts: JobParts;
  readonly #pictures: PictureFetching;
  #import?: CatalogImport;

  constructor(parts: JobParts) {
    this.#parts = parts;
    this.#pictures = new PictureFetching(parts.store, parts.fetchPicture);
  }

  async open(file: Blob): Promise<void> {
    const { files, store, productKinds, report } = this.#parts;
    const ownFields = await store.read(({ settings }) => settings.ownFields.map(({ name }) => name));
    const kindFields = productKinds.names.flatMap((type) => productKinds.describe(type).extra ?? []);
    this.#import = new CatalogImport(await files.open(file, { ownFields, kindFields }), store, productKinds, report);
  }

  async preview(options: ImportOptions): Promise<ImportPreview> {
    return this.#opened().preview(options);
  }

  async commit(options: ImportOptions): Promise<ImportResult> {
    return this.#opened().commit(options);
  }

  async previewCustomers(file: Blob): Promise<ImportResult> {
    const reading = await this.#parts.files.readCustomers(file);
    return this.#parts.store.read(async (books) => (await planCustomers(books, reading)).result);
  }

  async importCustomers(file: Blob): Promise<ImportResult> {
    const reading = await this.#parts.files.readCustomers(file);
    return this.#parts.store.change(async (books) => {
      const plan = await planCustomers(books, reading);
      plan.apply();
      return plan.result;
    });
  }

  bulkEdit(name: BulkJobName, input: BulkInput<BulkJobName>): Promise<unknown> {
    return new BulkJobs(this.#parts).run(name, input);
  }

  undo(id?: string): Promise<UndoResult> {
    return this.#parts.store.change((books) => undoLatestEdit(books, id));
  }

  export(name: ExportName, units?: ExportUnits): Promise<NamedExport> {
    return namedExport(name, this.#parts.store, this.#parts.files, units);
  }

  waitingPictures(): Promise<WaitingPictures> {
    return this.#pictures.waiting();
  }

  fetchPictures(hosts: readonly string[]): Promise<PictureTally> {
    return this.#pictures.fetchFrom(hosts, (share) => this.#parts.report({ stage: 'fetching', share }));
  }

  #opened(): CatalogImport {
    if (!this.#import) throw new NotAllowed('Choose a file first.');
    return this.#import;
  }
}
