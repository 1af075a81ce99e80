import { pouchCouch } from '../adapters/sharing/pouch.ts';
import type { Sharing } from '../app/sharing/sharing.ts';
import type { ShopContext } from '../app/shop-context.ts';
import type { CurrentDatabase } from '../storage/current-database.ts';
import { keepFeatureOffline } from '../ui/offline/stored-features.ts';
import { databasesOf } from './backups.ts';
import { databaseName } from './databases.ts';
import { assembleSharing } from './sharing.ts';

/** All of sharing is reached from here, so a shop that never shares never downloads it. */
export async function openSharing(
  context: ShopContext,
  connectOwn: () => Promise<{ context: ShopContext; rowStore: CurrentDatabase }>,
): Promise<Sharing> {
  // A shared shop cannot sell without this code, so it is stored before the shop is shared or joined.
  void keepFeatureOffline('sharing');
  let connecting: ReturnType<typeof connectOwn> | undefined;
  const shops = await context.deviceShops();
  const sharing = await assembleSharing(context, {
    couch: pouchCouch(`${databaseName('own')}-replica`),
    appUrl: location.origin + location.pathname,
    openOwn: (route) => shops.open('own', route),
    async own() {
      const own = await (connecting ??= connectOwn());
      return { context: own.context, databases: databasesOf(own.context, own.rowStore) };
    },
  });
  if (context.kind !== 'own') return sharing;

  sharing.live.start();
  sharing.live.setInView(!document.hidden);
  document.addEventListener('visibilitychange', () => sharing.live.setInView(!document.hidden));
  addEventListener('online', () => sharing.live.reconnect());
  return sharing;
}
