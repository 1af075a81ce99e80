import type { DocumentKey } from './ports/repositories.ts';

/** The seller's optional PIN, as a salted hash. `null` when there is none. */
export const PIN: DocumentKey<{ readonly salt: string; readonly hash: string } | null> = { id: 'pin', initial: null };
