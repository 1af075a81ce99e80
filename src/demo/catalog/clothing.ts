import { withVariants, type ProductPage } from './product-page.ts';

export const CLOTHING: ProductPage[] = [
  withVariants(
    {
      name: 'Canvas Tote',
      price: '38.00',
      featured: true,
      weightKg: '0.42',
      sizeCm: [42, 36, 3],
      picture: 'tote',
      description:
        'Heavy cotton canvas with riveted leather handles and a front pocket. Stands up by itself and carries a whole market morning.',
      tags: ['bag', 'cotton', 'gift'],
    },
    [
      { sku: 'CLTH-001', options: { Colour: 'Moss' }, stock: 42 },
      { sku: 'CLTH-002', options: { Colour: 'Natural' }, stock: 36 },
      { sku: 'CLTH-003', options: { Colour: 'Clay' }, stock: 27 },
    ],
  ),
  withVariants(
    {
      name: 'Fisherman Jumper',
      price: '118.00',
      featured: true,
      weightKg: '0.72',
      sizeCm: [36, 30, 7],
      picture: 'jumper',
      description:
        'Cable-knitted from soft lambswool, with deep ribbed cuffs. Cut roomy enough to wear over a shirt. Wash by hand and dry flat.',
      tags: ['wool', 'sweater', 'knitwear', 'winter'],
    },
    [
      { sku: 'CLTH-010', options: { Colour: 'Oat', Size: 'S' }, stock: 12 },
      { sku: 'CLTH-011', options: { Colour: 'Oat', Size: 'M' }, stock: 18 },
      { sku: 'CLTH-012', options: { Colour: 'Oat', Size: 'L' }, stock: 11 },
      { sku: 'CLTH-013', options: { Colour: 'Navy', Size: 'S' }, stock: 9 },
      { sku: 'CLTH-014', options: { Colour: 'Navy', Size: 'M' }, stock: 15 },
      { sku: 'CLTH-015', options: { Colour: 'Navy', Size: 'L' }, stock: 2 },
    ],
  ),
  withVariants(
    {
      name: 'Chore Jacket',
      price: '135.00',
      weightKg: '0.85',
      sizeCm: [38, 30, 5],
      picture: 'jacket',
      description:
        'Indigo cotton twill with three patch pockets and brass buttons. Stiff for a week, then yours for twenty years.',
      tags: ['cotton', 'coat', 'workwear'],
    },
    [
      { sku: 'CLTH-020', options: { Size: 'S' }, stock: 10 },
      { sku: 'CLTH-021', options: { Size: 'M' }, stock: 16 },
      { sku: 'CLTH-022', options: { Size: 'L' }, stock: 13, price: '139.00' },
    ],
  ),
  withVariants(
    {
      name: 'Merino Beanie',
      price: '32.00',
      weightKg: '0.09',
      sizeCm: [22, 20, 3],
      picture: 'beanie',
      description:
        'A close rib in fine merino that does not itch, with a bobble and a deep cuff to pull over your ears. One size.',
      tags: ['wool', 'hat', 'winter', 'gift'],
    },
    [
      { sku: 'CLTH-030', options: { Colour: 'Mustard' }, stock: 30 },
      { sku: 'CLTH-031', options: { Colour: 'Forest' }, stock: 26 },
      { sku: 'CLTH-032', options: { Colour: 'Rust' }, stock: 22 },
    ],
  ),
  withVariants(
    {
      name: 'Field Boots',
      price: '210.00',
      compareAtPrice: '245.00',
      weightKg: '1.5',
      sizeCm: [34, 24, 13],
      picture: 'boots',
      description:
        'Oiled leather on a stitched welt, so a cobbler can resole them again and again. European sizes; they fit true.',
      tags: ['leather', 'shoes', 'walking'],
    },
    [
      { sku: 'CLTH-040', options: { Size: '38' }, stock: 8 },
      { sku: 'CLTH-041', options: { Size: '40' }, stock: 11 },
      { sku: 'CLTH-042', options: { Size: '42' }, stock: 12 },
      { sku: 'CLTH-043', options: { Size: '44' }, stock: 9 },
    ],
  ),
  withVariants(
    {
      name: 'Walking Socks',
      price: '16.50',
      weightKg: '0.11',
      sizeCm: [24, 10, 3],
      picture: 'socks',
      description: 'A thick wool blend with a cushioned sole, a doubled heel and a flat seam at the toe. One pair.',
      tags: ['wool', 'walking', 'gift'],
    },
    [
      { sku: 'CLTH-050', options: { Size: '36–41' }, stock: 48 },
      { sku: 'CLTH-051', options: { Size: '42–47' }, stock: 44 },
    ],
  ),
];
