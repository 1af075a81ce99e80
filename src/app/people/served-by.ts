import type { ServedBy } from '../../domain/people/served-by.ts';
import type { DocumentKey } from '../ports/repositories.ts';
import type { Books } from '../ports/store.ts';
import { THIS_DEVICE } from '../sharing/this-device.ts';

export interface Staffing {
  /** Who is selling on this device now. */
  readonly person?: string;
  /** Everyone who has sold on it, latest first, so that a name is typed only once. */
  readonly people: readonly string[];
  /** Whether the till stays open while the back office is locked. */
  readonly isWithHelper: boolean;
}

export const STAFFING: DocumentKey<Staffing> = { id: 'staffing', initial: { people: [], isWithHelper: false } };

/** What to record on whatever is being done in this transaction. */
export async function servedBy({ documents }: Books): Promise<ServedBy> {
  const [{ person }, device] = await Promise.all([documents.get(STAFFING), documents.get(THIS_DEVICE)]);
  return { ...(device && { device: device.name }), ...(person && { person }) };
}
