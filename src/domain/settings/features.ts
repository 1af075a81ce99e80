/** What a seller can turn on. A feature that is off appears on no screen. Scripts can use any of them at any time. */
export const FEATURES = [
  'modifiers',
  'measures',
  'lineNotes',
  'linePrices',
  'exemptSales',
  'tips',
  'tabs',
  'drawerMovements',
  'exchanges',
  'costs',
  'ownFields',
  'stocktake',
  'online',
  'learning',
] as const;

export type Feature = (typeof FEATURES)[number];
