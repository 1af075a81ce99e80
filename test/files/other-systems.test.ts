import { describe, expect, test } from 'vitest';
import { spreadsheetFiles } from '../../src/files/spreadsheet-files.ts';
import { shopFrom } from '../app/transfer/support.ts';
import { plan, read, sample, warningsOf } from './support/reading.ts';

const item = (name, costs, stock, more = {}) => ({ name, costs, stock, ...more });

test.each([
  [
    'squarespace-sale-off.csv',
    'Squarespace',
    [
      item('Heron Mug', '18.00', 5),
      item('Otter Bowl', '30.00', 4),
      item('Wren Plate', '20.00', 3, { price: '24', hidden: true }),
    ],
  ],
  [
    'squarespace-variants.csv',
    'Squarespace',
    [
      item('Fern Apron - S', '25.00', 2, { group: 'fern-apron' }),
      item('Fern Apron - L', '27.00', null, { group: 'fern-apron' }),
    ],
  ],
  [
    'loyverse-variants.csv',
    'Loyverse',
    [
      item('Plum Soda', '2.50', 12, { cost: '0.8', lowStockAt: 3 }),
      item('Oat Latte - Small', '3.00', null),
      item('Oat Latte - Large', '3.80', null, { category: 'Drinks', options: { Size: 'Large' } }),
    ],
  ],
  [
    'square-variations.csv',
    'Square',
    [
      item('Rye Roll - Single', '1.50', 20, { group: 'rye-roll' }),
      item('Rye Roll - Dozen', '15.00', 2, { group: 'rye-roll' }),
      item('Winter Bun', '3.00', 0, { status: 'archived' }),
    ],
  ],
  [
    'square-variable-price.csv',
    'Square',
    [item('Rye Loaf', '6.00', null), item('Cake To Order', '0.00', null, { openPrice: true })],
  ],
  [
    'etsy-sku-list.csv',
    'Etsy',
    [
      item('Moth Tee', '22.00', 12, {
        images: ['https://example.com/a.jpg', 'https://example.com/b.jpg'],
        description: 'Soft cotton.',
        modifiers: ['Size'],
      }),
      item('Moth Pin', '6.00', 30, { sku: 'PIN-1' }),
    ],
  ],
  [
    'wix-variants.csv',
    'Wix',
    [item('Sorrel Soap - Small', '8.00', 6), item('Sorrel Soap - Large', '12.00', 2), item('Clay Dish', '10.00', null)],
  ],
  [
    'wix-hidden-sold-out.csv',
    'Wix',
    [
      item('Brass Key', '30.00', null, { price: '40' }),
      item('Tin Lantern', '60.00', 0),
      item('Old Map', '15.00', null, { hidden: true }),
    ],
  ],
  [
    'ebay-like.csv',
    'eBay',
    [item('Tin robot', '15.00', 2), item('Wool hat - Red', '10.00', 3), item('Wool hat - Blue', '10.00', 2)],
  ],
  [
    'lightspeed-like.csv',
    'Lightspeed',
    [
      item('Blue mug', '8.00', 4, { sku: 'MUG-B', barcode: '036000291452' }),
      item('Yellow pen', '2.00', 9, { sku: 'PEN-Y', barcode: '4006381333931', hidden: true }),
      item('Gift wrapping', '3.00', null, { sku: 'WRAP', taxRate: '0', hidden: true }),
    ],
  ],
  [
    'lightspeed-x.csv',
    'Lightspeed X-Series',
    [
      item('Deck shirt - S', '24.00', 4, { sku: '10001', cost: '9.5', category: 'Shirts', lowStockAt: 2 }),
      item('Deck shirt - L', '26.50', 1, { sku: '10002', group: 'deck-shirt' }),
      item('Rope care kit', '12.00', null, { taxRate: '0' }),
      item('Old chart', '5.00', 0, { status: 'draft' }),
    ],
  ],
  [
    'woo-russian.csv',
    'WooCommerce',
    [
      item('Кружка Цапля', '240.00', null, { status: 'active', category: 'Посуда' }),
      item('Миска Выдра', '300.00', null, { status: 'draft' }),
    ],
  ],
  [
    'woo-parent-stock.csv',
    'WooCommerce',
    [item('Tee - S', '10.00', 7, { taxRate: '0' }), item('Tee - M', '10.00', null, { stockSku: 'TEE-S' })],
  ],
  ['woo-quoted-draft.csv', 'WooCommerce', [item('Secret draft', '10.00', null, { status: 'draft' })]],
  [
    'shopify-default-option.csv',
    'Shopify',
    [
      item('Lamp - Default / S', '10.00', null, { images: ['https://x.example/a.jpg', 'https://x.example/b.jpg'] }),
      item('Lamp - Default / M', '12.00', null),
      item('Gift card - $25', '25.00', null, { status: 'draft' }),
    ],
  ],
  [
    'shopify-two-barcodes.csv',
    'Shopify',
    [item('Birch Syrup', '11.00', null, { barcode: '2000000000053; 200000000066' })],
  ],
])('%s is read as %s', async (name, format, items) => {
  expect((await plan(sample(name))).reading.format).toBe(format);
  expect(await read(sample(name))).toMatchObject(items);
});

test('a WooCommerce variation with an empty tax class has the standard rate', async () => {
  expect((await read(sample('woo-parent-stock.csv')))[1].taxRate).toBeUndefined();
});

describe('the format', () => {
  test('is a plain sheet when that explains more columns', async () => {
    const csv = 'Handle,Title,Price,Qty,Category,Weight (kg)\nOak,Bread knife,9,4,Kitchen,0.2';
    expect(await read(csv)).toMatchObject([{ stock: 4, category: 'Kitchen' }]);
  });

  test('can be overruled, and the columns are then the seller’s to match', async () => {
    const file = await spreadsheetFiles.open(new Blob([sample('square-variations.csv')]));
    expect(file.layout().columns).toBeUndefined();
    expect(file.layout('spreadsheet')).toMatchObject({ isGuessed: true, columns: { headers: expect.any(Array) } });
    const choices = { format: 'spreadsheet', matching: ['sku', '', 'name', '', '', '', 'price'] };
    expect((await read(sample('square-variations.csv'), { choices }))[0]).toMatchObject({ sku: 'T1', name: 'Single' });
    expect(() => file.layout('Magento')).toThrow('Square');
  });
});

describe('headers in a language that Vitrine does not know', () => {
  const inAnotherLanguage = (csv) =>
    csv.replace(/.*/, (header) =>
      header.replace(/\([^)]*\)|\[[^\]]*\]|[a-z]/gi, (text) =>
        text.length > 1 ? text : String.fromCharCode(0x10d0 + (text.charCodeAt(0) % 32)),
      ),
    );
  const LOYVERSE = [
    'Handle,SKU,Name,Category,Description,Sold by weight,Option 1 name,Option 1 value,Option 2 name,Option 2 value,Option 3 name,Option 3 value,Cost,Barcode,SKU of included item,Quantity of included item,Track stock,Available for sale [Quay],Price [Quay],In stock [Quay],Low stock [Quay],Tax - VAT (7%)',
    'tea,1,Tea,Drinks,Hot,N,Size,S,,,,,0.40,22,,,Y,Y,2.50,12.000,3.000,Y',
  ];
  const ETSY = [
    'TITLE,DESCRIPTION,PRICE,CURRENCY_CODE,QUANTITY,TAGS,MATERIALS,IMAGE1,IMAGE2,IMAGE3,IMAGE4,IMAGE5,VARIATION 1 TYPE,VARIATION 1 NAME,VARIATION 1 VALUES,SKU',
    'Tea,Hot,2.50,USD,12,loose_leaf,,https://a.example/1.jpg,,,,,Size,Diam&egrave;tre,"S,M",T1',
  ];
  const WOO = [
    'ID,Type,SKU,Name,Published,Is featured?,Visibility in catalog,Short description,Description,Date sale price starts,Date sale price ends,Tax status,Tax class,In stock?,Stock,Low stock amount,Backorders allowed?,Sold individually?,Weight (g),Length (cm),Width (cm),Height (cm),Allow customer reviews?,Purchase note,Sale price,Regular price,Categories,Tags,Shipping class,Images,Download limit,Download expiry days,Parent,Position,Attribute 1 name,Attribute 1 value(s),Attribute 1 visible,Attribute 1 global',
    '1,variable,T,Tea,1,0,visible,,Hot,,,taxable,,1,,,0,0,50,,,,1,,,,Drinks,,,,,,,0,Size,S,1,0',
    '2,variation,T1,,1,0,visible,,,,,taxable,parent,1,12,,0,0,,,,,0,,2.50,3,,,,,,,T,1,Size,S,,0',
  ];
  const EBAY = [
    'Item number,Title,Variation details,Custom label (SKU),Available quantity,Format,Currency,Start price,Auction Buy It Now price,Reserve price,Current price,Sold quantity,Watchers,Bids,Start date,End date,[eBay] category 1 name,[eBay] category 1 number,[eBay] category 2 name,[eBay] category 2 number,Condition',
    '1,Tea,,T1,12,FIXED_PRICE,USD,2.50,,,2.50,3,,,,,Drinks,7,,,New',
  ];

  test.each([
    [EBAY, { sku: 'T1', category: 'Drinks', fields: { Condition: 'New' } }],
    [LOYVERSE, { name: 'Tea - S', taxRate: '7', cost: '0.4', barcode: '22' }],
    [ETSY, { sku: 'T1', tags: ['loose leaf'], description: 'Hot', modifiers: ['Diamètre'] }],
    [WOO, { name: 'Tea - S', price: '3', weightKg: '0.05', category: 'Drinks' }],
  ])('are read by their order: %#', async (lines, fields) => {
    const items = await read(inAnotherLanguage(lines.join('\n')));
    expect(items).toMatchObject([{ costs: '2.50', stock: 12, ...fields }]);
    expect(items).toEqual(await read(lines.join('\n')));
  });
});

describe.each([
  'Token,Item Name,Price,Current Quantity Quay,Price Quay,Current Quantity Mill,Price Mill\nT,Bun,2,5,,8,3',
  'Handle,Name,Default price,Track stock,Price [Quay],In stock [Quay],Price [Mill],In stock [Mill]\nbun,Bun,2,Y,,5.000,3,8.000',
])('several locations: %#', (csv) => {
  test('a script takes the first, and is told', async () => {
    expect(await read(csv)).toMatchObject([{ costs: '2.00', stock: 5 }]);
    expect(await warningsOf(csv)).toContain('Of “Quay”, “Mill”, the first was taken');
  });

  test('the seller is asked', async () => {
    expect((await plan(csv)).reading.question.choices.map(({ label }) => label)).toEqual(['Quay', 'Mill']);
    expect(await read(csv, { choices: { answers: { location: 'Mill' } } })).toMatchObject([
      { costs: '3.00', stock: 8 },
    ]);
  });
});

describe('what Vitrine cannot sell', () => {
  const WEIGHED = 'Token,Item Name,SKU,Unit and Precision,Price,Current Quantity Q\nT,Brie,B,oz 1.00,2,3.25';

  test.each([
    [WEIGHED, 'a measure other than kg'],
    ['Item,Price per 100 g\nBrie,2.40', 'a measure other than kg'],
    ['Item number,Title,Format,Start price\n1,Clock,AUCTION,0.99', 'an auction'],
    ['Item ID,Custom Label,Price,Type,Item Title\n1,,$0.99,1,Clock', 'an auction'],
  ])('comes in as a draft, with the reason: %#', async (csv, reason) => {
    expect(await read(csv)).toMatchObject([{ status: 'draft' }]);
    expect(await warningsOf(csv)).toContain(reason);
  });

  test('keeps the price and count that the seller has since given it', async () => {
    const brie = { sku: 'B', name: 'Brie', type: 'physical', price: '6', stockPolicy: 'tracked' };
    expect((await plan(WEIGHED, { products: [brie], stock: { B: 9 } })).result).toMatchObject({ updated: 0 });
  });
});

test('two Square items of one name stay two pages', async () => {
  const csv = 'Token,Item Name,Variation Name,Price\n1,Tea,S,1\n2,Tea,L,2\n3,Tea,S,3\n4,Tea,L,4';
  expect((await read(csv)).map(({ group }) => group)).toEqual(['tea', 'tea', 'tea-2', 'tea-2']);
});

test('Square’s options lose the ids and placeholders that other systems left in them', async () => {
  const id = '00000000-0000-4000-8000-00000000000a';
  const csv = `Token,Item Name,Variation Name,Price,Option Name 1,Option Value 1
1,Bowl,Default Title,9,#title${id},Default Title
2,Cap,Red,5,#main-colour${id},Red`;
  expect((await read(csv)).map(({ name, options }) => [name, options])).toEqual([
    ['Bowl', undefined],
    ['Cap - Red', { 'Main colour': 'Red' }],
  ]);
});

test('text that a spreadsheet has spilled into a row of its own is skipped', async () => {
  const csv = `${sample('lightspeed-x.csv')}end of a description${','.repeat(19)}`;
  expect(await read(csv)).toEqual(await read(sample('lightspeed-x.csv')));
  expect(await warningsOf(csv)).toContain('It has no SKU, name or price');
});

test('a Lightspeed credit is no product, and a ruined SKU is replaced', async () => {
  const csv = 'System ID,Custom SKU,Item,Price\n2.1E+11,6.9E+12,Pen,$2.00\n2.1E+11,,Credit,($5.00)';
  expect(await read(csv)).toMatchObject([{ sku: 'PEN' }]);
});

test('Wix’s newer catalogue has a price for each variant and a row for each picture', async () => {
  const csv = [
    'handle,fieldType,name,media,price,strikethroughPrice,inventory,weight,productOptionName1,productOptionType1,productOptionChoices1',
    'p,PRODUCT,Bag,,,,,,Colour,SWATCH_CHOICES,#fff:White',
    'p,VARIANT,,,20,25,IN_STOCK,2,Colour,SWATCH_CHOICES,White',
    'p,MEDIA,,a1~mv2.png,,,,,,,',
  ].join('\n');
  expect(await read(csv, { choices: { answers: { units: 'pounds and inches' } } })).toMatchObject([
    item('Bag - White', '20.00', null, {
      compareAtPrice: '25',
      weightKg: '0.907185',
      images: ['https://static.wixstatic.com/media/a1~mv2.png'],
    }),
  ]);
});

test.each(['2000000000053', '200000000066'])('the barcode %s finds a product that has two', async (barcode) => {
  const shop = await shopFrom(sample('shopify-two-barcodes.csv'));
  expect(await shop.browsing.scan(barcode)).toMatchObject([{ product: { sku: 'SYR-1' } }]);
});
