import { digital, physical, withVariants, type ProductPage } from './product-page.ts';

export const ELECTRONICS: ProductPage[] = [
  withVariants(
    {
      name: 'Kitchen Radio',
      price: '129.00',
      featured: true,
      weightKg: '1.3',
      sizeCm: [26, 12, 17],
      picture: 'radio',
      description:
        'One dial for the station, one for the volume, and a warm speaker behind a woven grille. FM and wireless, with 20 hours to a charge.',
      tags: ['audio', 'speaker', 'gift'],
    },
    [
      { sku: 'ELEC-002', options: { Colour: 'Clay' }, stock: 24 },
      { sku: 'ELEC-003', options: { Colour: 'Moss' }, stock: 18 },
    ],
  ),
  withVariants(
    {
      name: 'Over-Ear Headphones',
      price: '189.00',
      compareAtPrice: '229.00',
      featured: true,
      weightKg: '0.29',
      sizeCm: [20, 18, 9],
      picture: 'headphones',
      description:
        'Closed-back and wireless, with 40 hours of play. The cushions, the band and the battery can each be replaced at home.',
      tags: ['audio', 'wireless', 'travel'],
    },
    [
      { sku: 'ELEC-004', options: { Colour: 'Forest' }, stock: 21 },
      { sku: 'ELEC-005', options: { Colour: 'Sand' }, stock: 14 },
    ],
  ),
  physical({
    sku: 'ELEC-001',
    name: 'Studio Laptop',
    price: '2499.99',
    stock: 25,
    weightKg: '1.6',
    sizeCm: [36, 25, 2],
    picture: 'laptop',
    description:
      'A 16-inch screen true enough for print work, 32 GB of memory and 2 TB of storage in a recycled aluminium case. Opens with one screwdriver.',
    tags: ['computer', 'desk', 'work'],
  }),
  physical({
    sku: 'ELEC-006',
    name: 'Walnut Turntable',
    price: '349.00',
    stockPolicy: 'backorder',
    stock: 0,
    weightKg: '5.4',
    sizeCm: [42, 35, 13],
    picture: 'turntable',
    description:
      'A belt drive and a balanced arm on a solid walnut plinth. Plays at 33 and 45, with the pre-amp built in. Made in small batches.',
    tags: ['audio', 'vinyl', 'record player'],
  }),
  physical({
    sku: 'ELEC-007',
    name: 'Rangefinder Camera',
    price: '279.00',
    stock: 3,
    weightKg: '0.48',
    sizeCm: [13, 7, 8],
    picture: 'camera',
    description:
      'A mechanical 35 mm film camera with a sharp 40 mm lens and a bright finder. Only the light meter needs a battery.',
    tags: ['photography', 'film', 'travel'],
  }),
  physical({
    sku: 'ELEC-008',
    name: 'Task Lamp',
    price: '98.00',
    stock: 19,
    weightKg: '2.1',
    sizeCm: [45, 18, 18],
    picture: 'lamp',
    description:
      'A spun steel shade on a brass arm that stays where you put it. The warm LED dims from drawing board to bedside.',
    tags: ['lighting', 'desk', 'work'],
  }),
  digital({
    sku: 'ELEC-020',
    name: 'Soft Rain Sound Loop',
    price: '2.00',
    fileName: 'soft-rain.wav',
    fileSizeMb: '0.055',
    picture: 'rain-loop',
    description:
      'Five seconds of synthesised rain that repeat without a seam. Set your player to loop, then read, work or sleep. WAV file.',
    tags: ['audio', 'sleep', 'download'],
  }),
];
