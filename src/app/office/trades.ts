import type { ShopSettings } from '../../domain/settings/shop-settings.ts';

interface Trade {
  readonly label: string;
  readonly settings: Partial<ShopSettings> & Pick<ShopSettings, 'features'>;
}

export type TradeName = 'food' | 'crafts' | 'books' | 'services' | 'other';

/** The answers to "What do you sell?", and what each turns on at set-up. The answer itself is not kept. */
export const TRADES: Record<TradeName, Trade> = {
  food: {
    label: 'Food and drink',
    settings: { features: ['modifiers', 'measures', 'lineNotes', 'tips', 'tabs', 'drawerMovements'] },
  },
  crafts: { label: 'Crafts or clothes', settings: { features: ['exchanges', 'linePrices'] } },
  books: {
    label: 'Books or second-hand',
    settings: {
      features: ['costs', 'ownFields', 'stocktake', 'linePrices', 'exemptSales'],
      ownFields: [
        { name: 'Author', shown: true },
        { name: 'Condition', shown: true },
        { name: 'Shelf', shown: false },
      ],
    },
  },
  services: { label: 'Services', settings: { features: ['measures', 'lineNotes', 'linePrices', 'tips'] } },
  other: { label: 'Something else', settings: { features: [] } },
};
