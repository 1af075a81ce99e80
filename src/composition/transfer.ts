import type { ShopContext } from '../app/shop-context.ts';
import type { Transfer } from '../app/transfer/transfer.ts';

export function assembleTransfer(_context: ShopContext, _databaseName: string): Transfer {
  throw new Error('Import and export are not wired yet.');
}
