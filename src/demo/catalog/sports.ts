import { physical, subscription, withVariants, type ProductPage } from './product-page.ts';

export const SPORTS: ProductPage[] = [
  physical({
    sku: 'SPRT-001',
    name: 'Waxed Daypack',
    price: '124.00',
    featured: true,
    stock: 22,
    weightKg: '0.9',
    sizeCm: [46, 30, 8],
    picture: 'daypack',
    description:
      'Twenty litres of waxed canvas with leather straps and a padded back. Sheds a shower, and takes a laptop on weekdays.',
    tags: ['bag', 'backpack', 'walking', 'travel'],
  }),
  physical({
    sku: 'SPRT-007',
    name: 'Yoga Mat',
    price: '29.99',
    stock: 40,
    weightKg: '1.1',
    sizeCm: [61, 15, 15],
    picture: 'yoga-mat',
    description:
      'Four millimetres of natural rubber that grips when your hands are damp and lies flat at once. Comes with a cotton carrying strap.',
    tags: ['yoga', 'fitness'],
  }),
  withVariants(
    {
      name: 'Trail Flask',
      price: '34.00',
      weightKg: '0.36',
      sizeCm: [8, 8, 27],
      picture: 'flask',
      description:
        'Double-walled steel that keeps 750 ml hot until evening or cold until tomorrow. Comes with a steel cup.',
      tags: ['bottle', 'walking', 'camping'],
    },
    [
      { sku: 'SPRT-002', options: { Colour: 'Pine' }, stock: 38 },
      { sku: 'SPRT-003', options: { Colour: 'Ochre' }, stock: 29 },
    ],
  ),
  physical({
    sku: 'SPRT-004',
    name: 'Storm Lantern',
    price: '44.00',
    compareAtPrice: '55.00',
    stock: 4,
    weightKg: '0.6',
    sizeCm: [15, 13, 26],
    picture: 'lantern',
    description:
      'The old shape with a rechargeable, candle-coloured light inside. Rainproof, and good for three nights on its low setting.',
    tags: ['camping', 'lighting'],
  }),
  physical({
    sku: 'SPRT-005',
    name: 'Table Tennis Set',
    price: '39.00',
    stock: 26,
    weightKg: '0.52',
    sizeCm: [28, 18, 6],
    picture: 'table-tennis',
    description: 'Two five-ply bats, three balls and a net that clamps to the kitchen table.',
    tags: ['games', 'ping pong', 'gift'],
  }),
  subscription({
    sku: 'SPRT-030',
    name: 'Morning Yoga Classes',
    price: '14.00',
    billingCycle: 'monthly',
    picture: 'yoga-classes',
    description:
      'A new twenty-minute class online each weekday, from first stretches to long holds. Billed monthly; stop whenever you like.',
    tags: ['yoga', 'fitness', 'membership'],
  }),
];
