import { DownloadGrant } from './download-grant.ts';
import type { Fulfilment } from './fulfilment.ts';
import { OrderProcessor } from './order-processor.ts';
import type { OrderItem } from './order-terms.ts';

/** Grants downloads. */
export class DigitalOrderProcessor extends OrderProcessor {
  fulfil(items: readonly OrderItem[], { order, now }: Fulfilment): void {
    for (const { line, lineSku, sku, name, terms } of items) {
      const file = { file: String(terms.file), fileName: String(terms.fileName) };
      order.grant(new DownloadGrant({ line, lineSku, sku, name, ...file, limit: Number(terms.maxDownloads) }), now);
    }
  }
}
