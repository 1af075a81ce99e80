import { CurrentDatabase } from '../storage/current-database.ts';
import { DexieRowStore } from '../storage/dexie/dexie-row-store.ts';

export type StoredShopKind = 'demo' | 'own';

/** Each shop has a database of its own. The names are stored data, and never change. */
export const databaseName = (kind: StoredShopKind): string => `vitrine-${kind}`;

/** The rows of the shop whose first database has this name, wherever a restore has since moved them. */
export const openRows = (name: string): Promise<CurrentDatabase> => CurrentDatabase.open(name, DexieRowStore.open);

const CHOICE = 'vitrine.shop';

/** The shop that was open last. Without `localStorage`, that is always the demo. */
export function chosenShop(): StoredShopKind {
  try {
    return localStorage.getItem(CHOICE) === 'own' ? 'own' : 'demo';
  } catch {
    return 'demo';
  }
}

export function chooseShop(kind: StoredShopKind): void {
  localStorage.setItem(CHOICE, kind);
}
