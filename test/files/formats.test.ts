import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { plan, read, sample, warningsOf } from './support/reading.ts';

describe('Vitrine', () => {
  test('reads each kind, with a bundle before its parts', async () => {
    expect(await read(sample('vitrine.csv'))).toMatchObject([
      { sku: 'KIT-1', type: 'bundle', costs: '1053.56', stock: null },
      { sku: '0017', name: 'Mug, crème', costs: '19.99', stock: 12, barcode: '0012345678905', featured: true },
      { sku: '90.750', price: '1299', costs: '1199.50', stock: 1500, weightKg: '4.2' },
      { sku: 'PDF-1', name: 'Brewing guide – €5 edition', type: 'digital', status: 'draft', stock: null },
    ]);
  });

  test('needs only a name and a price', async () => {
    expect(await read('name,price\nBlue mug,5\nBlue mug,6')).toMatchObject([
      { sku: 'BLUE-MUG', type: 'physical', stock: null },
      { sku: 'BLUE-MUG-2', costs: '6.00' },
    ]);
  });

  test.each([
    ['A,Mug,physical,,', 'Row 2: The shop has no price for A'],
    ['A,,physical,5,', 'Row 2: The shop has no A yet, so the row needs a name'],
    ['A,Mug,spaceship,5,', 'Row 2: There is no kind of product "spaceship"'],
    ['A,Kit,bundle,,B*1', 'Row 2: The bundle A needs B'],
    ['A,Kit,bundle,,B*1\nB,Box,bundle,,A*1', 'cannot hold itself'],
    ['A,Kit,bundle,,B*0', 'is not like “MUG-001*2'],
    ['A,Kit,bundle,,B*1\nB,Mug,physical,cheap,', 'Row 3: “cheap”'],
  ])('refuses %s', async (rows, cause) => {
    await expect(read(`sku,name,type,price,bundle_items\n${rows}`)).rejects.toThrow(cause);
  });

  test('keeps no picture that is a script', async () => {
    const [mug] = await read(
      'name,price,images\nMug,5,"javascript:x(); https://a.example/w_1,h_2/a.png, https://a.example/b.png"',
    );
    expect(mug.images).toEqual(['https://a.example/w_1,h_2/a.png', 'https://a.example/b.png']);
  });
});

describe('Shopify', () => {
  test.each(['shopify-old.csv', 'shopify-new.csv'])('%s gives an item for each variant', async (name) => {
    const page = {
      group: 'linen-apron',
      groupName: 'Linen apron',
      category: 'Kitchen',
      status: 'active',
      tags: ['linen', 'gift'],
    };
    const images = ['https://pictures.example/apron.png', 'https://pictures.example/apron-back.png'];
    const items = await read(sample(name));
    expect(items).toMatchObject([
      {
        ...page,
        images,
        sku: 'LINEN-APRON-S',
        name: 'Linen apron - S',
        costs: '19.99',
        compareAtPrice: '24.5',
        stock: 4,
        barcode: '0012345678905',
      },
      { ...page, sku: 'LINEN-APRON-L', options: { Size: 'L' }, weightKg: '1.3', stock: -2, stockPolicy: 'backorder' },
      { sku: '0017', name: 'Café table', status: 'draft', taxRate: '0', stock: null },
    ]);
    expect(items[2]).not.toHaveProperty('options');
  });

  test('a shared SKU keeps both rows, and warns', async () => {
    const csv = 'Handle,Title,Variant SKU,Variant Price\na,A,X,1\nb,B,x,2\nc,C,X-2,3';
    expect((await read(csv)).map(({ sku }) => sku)).toEqual(['X', 'X-3', 'X-2']);
    expect(await warningsOf(csv)).toContain('Row 3: The SKU X is also on row 2');
  });

  test('a title with no price is a draft, never free', async () => {
    expect(await read('Handle,Title,Variant Price,Status\na,A,,active')).toMatchObject([{ status: 'draft' }]);
  });

  test('a missing quantity column does not mean sold out', async () => {
    expect(await read('Handle,Title,Variant Price,Variant Inventory Tracker\na,A,1,shopify')).toMatchObject([
      { stock: null },
    ]);
  });

  test('a ruined barcode is left out, with a warning', async () => {
    const csv = 'Handle,Title,Variant Price,Variant Barcode\na,A,1,3.65275E+11';
    expect((await read(csv))[0].barcode).toBeUndefined();
    expect(await warningsOf(csv)).toContain('ruined the barcode');
  });

  test('long handles give SKUs that fit and differ', async () => {
    const handle = 'very-long-'.repeat(9);
    const skus = (await read(`Handle,Title,Option1 Value,Variant Price\n${handle},A,S,1\n${handle},,M,1`)).map(
      ({ sku }) => sku,
    );
    expect(new Set(skus).size).toBe(2);
    expect(Math.max(...skus.map((sku) => sku.length))).toBe(64);
  });
});

describe('WooCommerce', () => {
  const csv = sample('woocommerce.csv');

  test.each(['0017', "'0017", '="0017"'])('a variation finds a parent whose SKU is written %s', async (sku) => {
    const rows = [
      ['Type', 'SKU', 'Name', 'Regular price', 'Parent'],
      ['variable', sku, 'Scarf', '', ''],
      ['variation', 'MOSS', '', '19.99', sku],
    ];
    expect(await read(Papa.unparse(rows))).toMatchObject([{ sku: 'MOSS', group: '0017', groupName: 'Scarf' }]);
  });

  test('variations find their parent by id, take its details and share its stock', async () => {
    const page = {
      group: 'wool-scarf',
      category: 'Hats, scarves',
      description: 'Soft.\nWarm.',
      weightKg: '0.226796',
      lengthCm: '25.4',
    };
    expect(await read(csv)).toMatchObject([
      { ...page, sku: 'WOOL-SCARF-MOSS', name: 'Wool scarf - Moss', costs: '19.99', stock: 9 },
      { ...page, sku: 'WOOL-SCARF-RUST', costs: '17.50', stockSku: 'WOOL-SCARF-MOSS', stockPolicy: 'tracked' },
      { sku: '0017', status: 'draft', hidden: true, taxRate: '0', stock: 0 },
      { sku: 'PDF-1', name: '+1 knitting chart', type: 'digital', stock: null },
    ]);
    expect((await plan(csv)).skipped).toEqual([
      { row: 7, label: 'Gift elsewhere', reason: 'An external product is sold on another site.' },
    ]);
  });

  test.each([
    ['2020-02-29T23:59:59', '21.50'],
    ['2020-03-01T00:00:00', '17.50'],
    ['2099-03-31T23:59:59', '17.50'],
    ['2099-04-01T00:00:00', '21.50'],
  ])('at %s the sale item costs %s', async (wallClock, costs) => {
    expect((await read(csv, { wallClock }))[1].costs).toBe(costs);
  });

  test.each([
    'ID,Typ,Artikelnummer,Name,Veröffentlicht,Ist hervorgehoben?,Sichtbarkeit im Katalog,Beschreibung,"Datum, an dem Angebotspreis beginnt","Datum, an dem Angebotspreis endet",Steuerstatus,Vorrätig?,Lager,Lieferrückstande erlaubt?,Gewicht (lbs),Länge (in),Angebotspreis,Regulärer Preis,Kategorien,Übergeordnetes Produkt,Attribut 1 Name,Attribut 1 Wert(e)',
    'ID,Type,UGS,Nom,Publié,Mis en avant ?,Visibilité dans le catalogue,Description,Date de début de promo,Date de fin de promo,État de la TVA,En stock ?,Stock,Autoriser les commandes de produits en rupture ?,Poids (lbs),Longueur (in),Tarif promo,Tarif régulier,Catégories,Parent,Nom de l’attribut 1,Valeur(s) de l’attribut 1 ',
    'ID,Tipo,SKU,Nombre,Publicado,¿Está destacado?,Visibilidad en el catálogo,Descripción,Día en que empieza el precio rebajado,Día en que termina el precio rebajado,Estado del impuesto,¿En inventario?,Inventario,¿Permitir reservas de productos agotados?,Peso (lbs),Longitud (in),Precio rebajado,Precio normal,Categorías,Superior,Nombre del atributo 1,Valor(es) del atributo 1',
  ])('translated headers read the same: %#', async (header) => {
    expect(await read(csv.replace(/.*/, header))).toEqual(await read(csv));
  });

  test('line breaks survive beside formatting', async () => {
    const [hat] = await read('SKU,Name,Regular price,Description\nA,Hat,5,<b>Soft</b>\\nWarm');
    expect(hat.description).toBe('<b>Soft</b><br>Warm');
  });

  test('a variation of an unpublished parent is not on sale', async () => {
    const items = await read(
      'Type,SKU,Name,Published,Regular price,Parent\nvariable,P,Hat,0,,\nvariation,P-1,Hat S,1,5,p',
    );
    expect(items).toMatchObject([{ sku: 'P-1', status: 'draft', group: 'p' }]);
  });

  test('an id that is not in the file attaches to nothing', async () => {
    const orphan = 'Type,SKU,Name,Regular price,Parent\nvariation,V,Hat S,5,id:12';
    expect((await read(orphan))[0].group).toBeUndefined();
    expect(await warningsOf(orphan)).toContain('Its parent (ID:12) is not in this file');
  });
});

describe('any other sheet', () => {
  test('its columns are guessed, and the guess is reported', async () => {
    expect(await read(sample('price-list.csv'))).toMatchObject([
      { sku: '0017', name: 'Linen apron - S', group: 'linen-apron', costs: '19.99', stock: 4, weightKg: '0.25' },
      { sku: '0018', options: { Size: 'L' }, stock: 0 },
      { sku: '90.750', name: 'Café table', category: 'Garden' },
    ]);
    expect(await warningsOf(sample('price-list.csv'))).toMatch(/“Selling price” as price/);
    expect(await warningsOf('Item,Price,Glaze\nMug,5,B2')).toContain('Columns left out: “Glaze”');
  });

  test.each([
    ['Art.-Nr.;Bezeichnung;Preis (€);Menge\nA;Mug;5,00;3', { sku: 'A', name: 'Mug', costs: '5.00', stock: 3 }],
    ['Code,Description,Sale price\nA,Mug,5', { name: 'Mug', costs: '5.00' }],
    ['Product,Type,Price,In stock\nMug,Crockery,5,yes', { category: 'Crockery', type: 'physical', stock: null }],
    ['Name,Type,Price,Status\nMug,Crockery,5,On the shelf', { category: 'Crockery', type: 'physical' }],
    ['Name,Type,Regular price\nMug,Crockery,5', { category: 'Crockery', costs: '5.00' }],
    ['ID,Item,SKU,RRP,Price\n1,Mug,A,9,5', { sku: 'A', costs: '5.00' }],
    ['Item,Price,Qty\nCrockery,,\nMug,5,1', { name: 'Mug' }],
  ])('%j', async (csv, item) => {
    expect(await read(csv)).toMatchObject([item]);
  });

  test('the seller’s matching wins', async () => {
    const choices = { matching: ['price', '', 'name'] };
    expect(await read('How much,Shelf,What\n5,2,Mug', { choices })).toMatchObject([{ name: 'Mug', costs: '5.00' }]);
  });
});
