import { CurrentDatabase } from '../storage/current-database.ts';
import { DexieRowStore } from '../storage/dexie/dexie-row-store.ts';

export type StoredShopKind = 'demo' | 'own';

/** Each shop starts in a database of its own. The names are stored data, and never change. */
export const databaseName = (kind: StoredShopKind): string => `vitrine-${kind}`;

/** The rows of the shop whose first database has this name, wherever a restore has since moved them. */
export const openRows = (name: string): Promise<CurrentDatabase> => CurrentDatabase.open(name, DexieRowStore.open);

const CHOICE = 'vitrine.shop';

/**
 * A tab keeps the shop that it has opened, and a new tab opens the one that was chosen last.
 * Where the browser forbids storage, that is always the demo.
 */
export function shopOfThisTab(): StoredShopKind {
  try {
    const kind = (sessionStorage.getItem(CHOICE) ?? localStorage.getItem(CHOICE)) === 'own' ? 'own' : 'demo';
    sessionStorage.setItem(CHOICE, kind);
    return kind;
  } catch {
    return 'demo';
  }
}

export function chooseShop(kind: StoredShopKind): void {
  for (const storage of [sessionStorage, localStorage]) storage.setItem(CHOICE, kind);
}
