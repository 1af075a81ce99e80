import type { DocumentKey } from '../ports/repositories.ts';
import type { ImportResult } from './import-plan.ts';

/** Saved with each import, so that whoever stops one can find out afterwards whether it had already landed. */
export const LAST_IMPORT: DocumentKey<{ ticket: string; result: ImportResult } | null> = {
  id: 'last-import',
  initial: null,
};
