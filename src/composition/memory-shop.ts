import type { Shop } from '../app/shop.ts';
import { seedDemo } from '../demo/seed.ts';
import { MemoryRowStore } from '../storage/memory-row-store.ts';
import { assembleShop, followChanges, type ShopParts } from './assemble-shop.ts';

/** A shop that lives in memory and touches no other. It holds the sample catalogue unless it is `empty`. */
export async function openMemoryShop({
  empty,
  ...parts
}: Partial<ShopParts> & { empty?: boolean } = {}): Promise<Shop> {
  const shop = assembleShop({ kind: 'practice', rowStore: new MemoryRowStore(), ...parts });
  if (empty) await shop.updateSettings({ simulatedPayments: true });
  else await seedDemo(shop.context.store, 'UTC');
  await followChanges(shop);
  return shop;
}
