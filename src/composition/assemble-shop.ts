import { LocalLocks } from '../adapters/locks.ts';
import { randomIds } from '../adapters/random-id.ts';
import { Faults } from '../app/faults.ts';
import type { SiteTools } from '../app/online/site-tools.ts';
import type { Clock, Locks, NewId, DeviceShops, ShopKind } from '../app/ports/device.ts';
import type { ProductFinder } from '../app/ports/product-finder.ts';
import type { SalesServices, ShopContext } from '../app/shop-context.ts';
import type { Sharing } from '../app/sharing/sharing.ts';
import { Shop } from '../app/shop.ts';
import type { Transfer } from '../app/transfer/transfer.ts';
import type { Backups } from '../app/ports/backups.ts';
import { ProductKinds } from '../domain/catalog/product-kinds.ts';
import { NotAllowed } from '../domain/shared/errors.ts';
import type { RowStore } from '../storage/row-store.ts';
import { IndexedProductFinder } from '../storage/search/indexed-product-finder.ts';
import { ShopStore } from '../storage/shop-store.ts';

/** What differs between a shop in a browser, one in memory and one in a test. */
export interface ShopParts {
  readonly kind: ShopKind;
  readonly rowStore: RowStore;
  readonly clock?: Clock;
  readonly newId?: NewId;
  readonly locks?: Locks;
  readonly announceWhen?: (announce: () => void) => void;
  readonly deviceShops?: () => Promise<DeviceShops>;
  readonly finder?: (store: ShopStore) => ProductFinder;
  readonly transfer?: (context: ShopContext) => Promise<Transfer>;
  readonly backups?: (context: ShopContext) => Promise<Backups>;
  readonly sharing?: (context: ShopContext) => Promise<Sharing>;
  readonly siteTools?: () => Promise<SiteTools>;
}

const missing = (what: string) => () => Promise.reject(new NotAllowed(`A practice shop has no ${what}.`));

/** Wires a shop together. Nothing here needs a browser. */
export function assembleShop(parts: ShopParts): Shop {
  const { kind, rowStore, clock = () => new Date(), newId = randomIds(), locks = new LocalLocks() } = parts;
  const {
    transfer = missing('import or export'),
    backups = missing('backups'),
    sharing = missing('other devices'),
    siteTools = missing('site to publish'),
    deviceShops = missing('other shops beside it'),
  } = parts;
  const productKinds = ProductKinds.standard();
  const opensOnlyWhenSetUp = kind === 'own';
  const store = new ShopStore(rowStore, { productKinds, clock, newId, opensOnlyWhenSetUp }, parts.announceWhen);
  let services: SalesServices | undefined;

  const context: ShopContext = {
    kind,
    store,
    locks,
    newId,
    productKinds,
    deviceShops,
    siteTools,
    finder: parts.finder?.(store) ?? new IndexedProductFinder(store),
    faults: new Faults(),
    async salesServices() {
      if (services) return services;
      const { assembleCounter } = await import('./assemble-counter.ts');
      return (services ??= assembleCounter(context));
    },
    transfer: () => transfer(context),
    backups: () => backups(context),
    journal: () => store.journal(),
    sharing: () => sharing(context),
    async newPracticeContext() {
      const { MemoryRowStore } = await import('../storage/memory-row-store.ts');
      return assembleShop({ kind: 'practice', rowStore: new MemoryRowStore() }).context;
    },
    changeKeptShops: async (work) => (await parts.backups?.(context))?.changeKeptShops(work),
  };
  return new Shop(context);
}

/** Loads the shopper's live cart, and keeps it in step with whatever is committed, by any tab. */
export function followChanges({ changes, shopping }: Shop): Promise<void> {
  changes.subscribe(() => {
    // A failed read leaves the cart as it was; the page's own queries show the error.
    if (shopping.isOutdatedBy(changes.written)) shopping.refresh().catch(() => undefined);
  });
  return shopping.refresh();
}
