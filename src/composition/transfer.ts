import type { ShopContext } from '../app/shop-context.ts';
import type { StartRunner } from '../app/transfer/job-runner.ts';
import { Transfer } from '../app/transfer/transfer.ts';
import { writeCsv } from '../files/table/write-csv.ts';
import { runInPlace } from './transfer/run-in-place.ts';
import { runInWorker } from './transfer/run-in-worker.ts';
import { canUseWorker } from './workers.ts';

/** A worker can reach a shop only through its database. */
export function assembleTransfer(context: ShopContext, databaseName?: string): Transfer {
  const startRunner: StartRunner = (report) =>
    databaseName && canUseWorker(context.productKinds)
      ? runInWorker(databaseName, report)
      : runInPlace(context, report);
  return new Transfer(startRunner, writeCsv);
}
