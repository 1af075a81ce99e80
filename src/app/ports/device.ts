import type { SettingsChanges } from '../../domain/settings/revise-settings.ts';
import type { Backups } from './backups.ts';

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
export interface DeviceShops {
  /** Also true of a shop whose data the browser has cleared: opening that one says what happened. */
  hasOwnShop(): Promise<boolean>;
  /** Refuses when there is one already. */
  startOwnShop(settings: SettingsChanges, route: string): Promise<void>;
  /** For restoring a backup that belongs to the shop that is not open. Refuses when that shop has a PIN. */
  backupsOf(kind: 'demo' | 'own'): Promise<Backups>;
  open(kind: 'demo' | 'own', route: string): void;
  resetDemo(route: string): Promise<void>;
  /** Gives the demo its generated sales history, once. It does nothing in any other shop. */
  addSampleHistory(): Promise<void>;
}
