import { bundle, type ProductPage } from './product-page.ts';

export const BUNDLES: ProductPage[] = [
  bundle(
    {
      sku: 'HOME-100',
      name: 'Slow Morning Set',
      picture: 'slow-morning',
      description:
        'Coffee for two, properly made: the gooseneck kettle, the pour-over, two sage mugs and a bag of our house blend.',
      tags: ['coffee', 'kitchen', 'gift'],
    },
    { 'HOME-001': 1, 'HOME-003': 1, 'HOME-010': 2, 'HOME-005': 1 },
  ),
  bundle(
    {
      sku: 'HOME-101',
      name: 'New Gardener’s Kit',
      picture: 'new-gardener',
      description:
        'A plant that is hard to kill, a can to water it with, and the planting calendar to download for when ambition grows.',
      tags: ['garden', 'gift'],
    },
    { 'HOME-002': 1, 'HOME-004': 1, 'HOME-020': 1 },
  ),
  bundle(
    {
      sku: 'SPRT-100',
      name: 'Day Walker’s Kit',
      picture: 'day-walker',
      description: 'The waxed daypack, a pine flask for the tea, and a guide to whatever is singing in the hedge.',
      tags: ['walking', 'nature', 'gift'],
    },
    { 'SPRT-001': 1, 'SPRT-002': 1, 'BOOK-012': 1 },
  ),
  bundle(
    {
      sku: 'BOOK-100',
      name: 'Rainy Sunday Downloads',
      picture: 'rainy-sunday',
      description: 'Bake a loaf, plan the week and let it rain. Three downloads, ready as soon as you have paid.',
      tags: ['baking', 'printable', 'download'],
    },
    { 'BOOK-050': 1, 'BOOK-051': 1, 'ELEC-020': 1 },
  ),
];
