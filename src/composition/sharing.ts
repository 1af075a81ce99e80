import { aesCiphers } from '../adapters/sharing/aes-ciphers.ts';
import type { OwnShop } from '../app/sharing/joining.ts';
import type { Couch, SharingParts } from '../app/sharing/ports.ts';
import { Sharing } from '../app/sharing/sharing.ts';
import type { ShopContext } from '../app/shop-context.ts';
import type { ShopDatabases } from '../storage/backup/shop-databases.ts';
import { switchDatabase } from '../storage/backup/switch-database.ts';
import { assembleShop } from './assemble-shop.ts';

/** What differs between a browser and a test. */
export interface SharingSurroundings {
  readonly couch: Couch;
  readonly appUrl: string;
  /** The seller's own shop, whether or not it is the open one. */
  own(): Promise<{ context: ShopContext; databases: ShopDatabases }>;
  openOwn(route: string): void;
}

export async function assembleSharing(context: ShopContext, surroundings: SharingSurroundings): Promise<Sharing> {
  const { couch, appUrl, own, openOwn } = surroundings;

  async function partsOf({ store, locks, newId, journal }: ShopContext): Promise<SharingParts> {
    return { store, locks, newId, couch, ciphers: aesCiphers, journal: await journal() };
  }

  const ownShop: OwnShop = {
    parts: async () => partsOf((await own()).context),
    open: openOwn,
    // As a restore does, it fills a second database and then switches, which keeps the shop that was there.
    async replace(fill, prepare) {
      const { databases } = await own();
      const { productKinds, newId } = context;
      await databases.rearrange(async () => {
        const target = await databases.add(newId());
        await databases.use(target, async (rowStore) =>
          fill(await partsOf(assembleShop({ kind: 'own', rowStore }).context)),
        );
        await switchDatabase(databases, { productKinds, newId, clock: () => new Date() }, { target, prepare });
      });
    },
  };
  return new Sharing(await partsOf(context), { kind: context.kind, appUrl, ownShop });
}
