/** These codes are stored, so they never change. Their words may. */
const WORDS = {
  opening: 'Opening stock',
  import: 'Import',
  'import-undone': 'Import undone',
  stocktake: 'Stocktake',
  sample: 'Sample stock',
  'sample-sales': 'Stock for the sample sales',
};

export type StockCauseCode = keyof typeof WORDS;

/** Why stock was received or counted: in the seller's own words, or for one of the shop's reasons. */
export type StockCause = string | { readonly code: StockCauseCode };

export const explainMovement = (cause: StockCause): { reason: string; code?: StockCauseCode } =>
  typeof cause === 'string' ? { reason: cause } : { code: cause.code, reason: WORDS[cause.code] };
