import type { DocumentKey } from './ports/repositories.ts';

export interface StoredPin {
  readonly salt: string;
  readonly hash: string;
  /** Changes each time the device is handed to a customer. A tab that was unlocked in an earlier turn is locked. */
  readonly turn: string;
}

/** The seller's optional PIN, as a salted hash. `null` when there is none. */
export const PIN: DocumentKey<StoredPin | null> = { id: 'pin', initial: null };

/** In a shared shop, the PIN that every device takes over. Its hash is '' once the PIN has been removed. */
export const OWNERS_PIN: DocumentKey<Pick<StoredPin, 'salt' | 'hash'> | null> = { id: 'shared:pin', initial: null };

/** Stretches a PIN into a hash, slowly on purpose. */
export type PinHash = (pin: string, salt: string) => Promise<string>;
