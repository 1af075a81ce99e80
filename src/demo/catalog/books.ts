import { digital, physical, subscription, withVariants, type ProductPage } from './product-page.ts';

export const BOOKS: ProductPage[] = [
  physical({
    sku: 'BOOK-012',
    name: 'Birds of Hedge and Garden',
    price: '28.00',
    featured: true,
    stock: 35,
    weightKg: '0.62',
    sizeCm: [22, 15, 3],
    picture: 'bird-book',
    description:
      'Ninety birds you can meet without a journey, each painted in every season, with its song spelled out. Clothbound, 224 pages.',
    tags: ['nature', 'field guide', 'hardback'],
  }),
  physical({
    sku: 'BOOK-041',
    name: 'Object Design',
    price: '49.99',
    stock: 60,
    weightKg: '0.74',
    sizeCm: [23, 19, 3],
    picture: 'object-design',
    description:
      'How to shape a program from small objects that each do one job, taught by building a shop. Paperback, 416 pages, with exercises.',
    tags: ['programming', 'software', 'paperback'],
  }),
  physical({
    sku: 'BOOK-023',
    name: 'The Orchard Kitchen',
    price: '35.00',
    compareAtPrice: '42.00',
    stock: 27,
    weightKg: '1.15',
    sizeCm: [26, 20, 3],
    picture: 'cookbook',
    description:
      'A year of cooking with fruit in 110 recipes, from the first rhubarb to the last stored pear. Hardback, and it lies flat.',
    tags: ['cooking', 'recipes', 'hardback'],
  }),
  withVariants(
    {
      name: 'Linen Notebook',
      price: '18.00',
      weightKg: '0.31',
      sizeCm: [21, 15, 2],
      picture: 'notebook',
      description:
        '192 dotted A5 pages that take fountain-pen ink, sewn into a linen cover with a ribbon and an elastic band.',
      tags: ['stationery', 'journal', 'desk'],
    },
    [
      { sku: 'BOOK-030', options: { Colour: 'Rust' }, stock: 64 },
      { sku: 'BOOK-031', options: { Colour: 'Slate' }, stock: 52 },
    ],
  ),
  digital({
    sku: 'BOOK-050',
    name: 'A First Loaf',
    price: '5.00',
    fileName: 'a-first-loaf.epub',
    fileSizeMb: '0.004',
    picture: 'first-loaf',
    description:
      'A very short book on baking bread without kneading: one recipe, why it works, and what to change when it does not. EPUB.',
    tags: ['baking', 'ebook', 'download'],
  }),
  digital({
    sku: 'BOOK-051',
    name: 'Weekly Planner',
    price: '3.00',
    fileName: 'weekly-planner.pdf',
    fileSizeMb: '0.002',
    picture: 'weekly-planner',
    description:
      'An undated week on one calm page, with room for three priorities and five habits. Print it as often as you like. A4 PDF.',
    tags: ['stationery', 'printable', 'download'],
  }),
  subscription({
    sku: 'BOOK-060',
    name: 'The Reading Room',
    price: '9.99',
    billingCycle: 'annual',
    trialDays: 14,
    picture: 'reading-room',
    description:
      'Our lending library online: new essays, stories and field guides every month. Billed yearly, after 14 days free.',
    tags: ['reading', 'library', 'membership'],
  }),
];
