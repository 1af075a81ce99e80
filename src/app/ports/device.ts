import type { SettingsChanges } from '../../domain/settings/revise-settings.ts';

export type ShopKind = 'demo' | 'own' | 'practice';

export type Clock = () => Date;

/** Makes ids that are unique across devices. */
export type NewId = () => string;

/** Named locks shared by all tabs. A lock goes when its tab dies, which is how an abandoned order is recognised. */
export interface Locks {
  /** Waits its turn. */
  hold<Result>(name: string, work: () => Promise<Result>): Promise<Result>;
  /** Does nothing when someone holds the lock. */
  ifFree(name: string, work: () => Promise<unknown>): Promise<void>;
}

/** The shops that stand side by side in one browser. Opening another reloads the page at `route`. */
export interface Premises {
  hasOwnShop(): Promise<boolean>;
  /** Refuses when there is one already. */
  startOwnShop(settings: SettingsChanges, route: string): Promise<void>;
  /** Replaces the seller's own shop with a backup, from the demo. Refuses when that shop has a PIN. */
  restoreOwnShop(file: Blob, route: string): Promise<void>;
  open(kind: 'demo' | 'own', route: string): void;
  resetDemo(route: string): Promise<void>;
  /** Gives the demo its generated sales history, once. It does nothing in any other shop. */
  addSampleHistory(): Promise<void>;
}
