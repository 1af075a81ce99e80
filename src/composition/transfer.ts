import type { ShopContext } from '../app/shop-context.ts';
import type { StartRunner } from '../app/transfer/job-runner.ts';
import { Transfer } from '../app/transfer/transfer.ts';
import { ProductKinds } from '../domain/catalog/product-kinds.ts';
import { writeCsv } from '../files/table/write-csv.ts';
import { runInPlace } from './transfer/run-in-place.ts';
import { runInWorker } from './transfer/run-in-worker.ts';

/** A worker can reach a shop only through its database, and knows only the kinds of product that Vitrine ships. */
export function assembleTransfer(context: ShopContext, databaseName?: string): Transfer {
  const hasAddedKinds = context.productKinds.names.length > ProductKinds.standard().names.length;
  const startRunner: StartRunner = (report) =>
    databaseName && typeof Worker !== 'undefined' && !hasAddedKinds
      ? runInWorker(databaseName, report)
      : runInPlace(context, report);
  return new Transfer(context, startRunner, writeCsv);
}
