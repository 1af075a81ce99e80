import type { DocumentKey } from '../ports/repositories.ts';

export interface ThisDevice {
  readonly id: string;
  readonly name: string;
}

/** `null` in a shop that is not shared. Reading it is how the rest of the app asks, without loading any sharing code. */
export const THIS_DEVICE: DocumentKey<ThisDevice | null> = { id: 'sharing:device', initial: null };
