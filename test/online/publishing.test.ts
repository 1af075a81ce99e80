import { describe, expect, test } from 'vitest';
import { ModifierDesk } from '../../src/app/checkout/modifier-desk.ts';
import { MOST_PRODUCTS, Publisher } from '../../src/app/online/publisher.ts';
import { publishedLink } from '../../src/app/online/site-documents.ts';
import { openMemoryShop } from '../../src/composition/memory-shop.ts';
import { siteUrlOf } from '../../src/domain/online/site-settings.ts';
import { brandStyles } from '../../src/site/build/brand.ts';
import { descriptionHtml } from '../../src/site/pages/description.ts';
import { buy, stock } from '../support/shops.ts';
import { addAsset, IBAN, productPages, publishedFiles, sellerOf, SITE, tools } from './support.ts';

const structuredData = (page) => JSON.parse(/<script type="application\/ld\+json">(.*?)<\/script>/s.exec(page)[1]);

describe('nothing private is published', () => {
  const STOCK = 73_519;
  const COST = '6421.97';

  async function shopFullOfSecrets() {
    const shop = await sellerOf(
      [
        {
          ...{ sku: 'MUG', name: 'Public mug', price: '10.00', stock: STOCK, lowStockAt: 4177, cost: COST },
          images: [
            'asset:photo',
            'asset:SECRET-paid',
            'https://SECRET.example/a.png',
            'SECRET/folder.png',
            'asset:drawing',
          ],
          fields: { Author: 'Public author', Shelf: 'SECRET-shelf', Unlisted: 'SECRET-field' },
          extra: { supplier: 'SECRET-extra' },
          modifiers: ['Wrap'],
          ...{ salePrice: '3.8817', saleEnds: '2020-01-01T00:00:00' },
        },
        { sku: 'SHARED', name: 'Public twin', price: '1.00', stockPolicy: 'tracked', stockSku: 'SECRET-COUNT' },
        {
          sku: 'SECRET-COUNT',
          name: 'SECRET draft',
          price: '1.00',
          status: 'draft',
          stock: 5,
          images: ['asset:unused'],
        },
        { sku: 'SECRET-OLD', name: 'SECRET archived', price: '1.00', status: 'archived', category: 'SECRET category' },
        { sku: 'SECRET-HIDDEN', name: 'SECRET hidden', price: '1.00', hidden: true, modifiers: ['SECRET set'] },
        { sku: 'SECRET-OPEN', name: 'SECRET open price', price: '0', openPrice: true },
        {
          sku: 'SECRET-BOOK',
          name: 'SECRET download',
          type: 'digital',
          price: '5.00',
          file: 'asset:SECRET-paid',
          fileName: 'SECRET.jpg',
        },
        { sku: 'SECRET-PLAN', name: 'SECRET plan', type: 'subscription', price: '5.00' },
        {
          sku: 'PART',
          name: 'Public part',
          price: '2.00',
          hidden: true,
          description: 'SECRET words',
          cost: COST,
          images: ['asset:unused'],
        },
        { sku: 'SET', name: 'Public set', type: 'bundle', bundleItems: [{ sku: 'PART', quantity: 2 }] },
        { sku: 'SECRET-SET', name: 'SECRET set', type: 'bundle', bundleItems: [{ sku: 'SECRET-BOOK', quantity: 1 }] },
      ],
      {
        settings: {
          ...{ sellerDetails: 'SECRET details', taxNumber: 'SECRET-number', noTaxReason: 'SECRET reason' },
          ...{ fees: { card: '1.7731' }, mutedChannels: ['SECRET-channel'], features: ['ownFields'] },
          ownFields: [
            { name: 'Author', shown: true },
            { name: 'Shelf', shown: false },
          ],
        },
      },
    );
    await addAsset(shop, 'photo', 'Public photo', { name: 'SECRET-file-name.jpg' });
    await addAsset(shop, 'SECRET-paid', 'SECRET paid picture');
    await addAsset(shop, 'unused', 'SECRET unused picture');
    await addAsset(shop, 'drawing', '<svg><script>SECRET</script></svg>', { type: 'image/svg+xml' });
    await new ModifierDesk(shop.context.store).add({ name: 'Wrap', choices: [{ name: 'Public paper' }] });
    await new ModifierDesk(shop.context.store).add({ name: 'SECRET set', choices: [{ name: 'SECRET choice' }] });
    await shop.addDiscount({ code: 'SECRETCODE', percentage: '50' });
    await shop.addDiscount({ code: 'SECRET off', percentage: '50', automatic: true, active: false });
    await shop.addDiscount({ code: 'SECRET ended', percentage: '50', automatic: true, endsOn: '2020-01-01' });
    await shop.addDiscount({ code: 'Public rule', percentage: '5', automatic: true, maxUses: 88_213 });
    await buy(shop, { SET: 1 }, { email: 'secret@example.com', name: 'SECRET buyer', phone: 'SECRET phone' });
    await shop.context.store.change((books) => {
      for (const id of ['pin', 'shared:key', 'till:ticket']) books.documents.set({ id }, { value: 'SECRET document' });
    });
    return shop;
  }

  test('no planted secret is in any byte or name, and what is public is there', async () => {
    const shop = await shopFullOfSecrets();
    const files = await publishedFiles(shop);
    const marks = [
      'secret',
      String(STOCK),
      COST,
      '4177',
      '3.8817',
      '1.7731',
      '88213',
      (await shop.orders())[0].id,
      'vitrine',
    ];
    const found = Object.entries(files).flatMap(([path, text]) =>
      marks
        .filter((mark) => `${path} ${text}`.toLowerCase().includes(mark.toLowerCase()))
        .map((mark) => `${mark} in ${path}`),
    );
    expect(found).toEqual([]);
    const everything = Object.values(files).join(' ');
    for (const words of ['mug', 'twin', 'set', 'part', 'author', 'paper', 'photo'])
      expect(everything).toContain(`Public ${words}`);
    expect(everything).toContain('PUBLIC RULE');
    expect(productPages(files)).toHaveLength(3);
  });

  test('the seller is told what is left out', async () => {
    const { selection } = await new Publisher((await shopFullOfSecrets()).context).standing();
    expect(Object.fromEntries(selection.leftOut)).toEqual({
      undeliverable: ['SECRET download', 'SECRET plan', 'SECRET set'],
      'not-on-sale': ['SECRET draft', 'SECRET archived'],
      hidden: ['SECRET hidden', 'Public part'],
      'open-price': ['SECRET open price'],
    });
    expect(selection.picturesElsewhere).toBe(2);
  });

  test('an account is published only while transfers are taken', async () => {
    const shop = await sellerOf([{ sku: 'MUG', price: '1.00' }], { settings: { payTo: { iban: IBAN } } });
    expect((await publishedFiles(shop))['data/shop.json']).toContain(IBAN);
    await shop.updateSettings({ disabledPayments: ['bank-transfer'] });
    expect(Object.values(await publishedFiles(shop)).join()).not.toContain(IBAN);
  });
});

describe('markup stays text', () => {
  const MARKUP = `"'></script><x-trap on=1>&`;

  test('in every page, its metadata and its structured data', async () => {
    const variant = (size) => ({
      ...{
        sku: `${MARKUP}${size}`.toUpperCase(),
        name: `${MARKUP} ${size}`,
        price: '2.00',
        group: `../${MARKUP}`,
        groupName: MARKUP,
      },
      ...{
        category: MARKUP,
        description: MARKUP,
        tags: [MARKUP],
        barcode: MARKUP,
        options: { [MARKUP]: MARKUP + size },
      },
      ...{ fields: { [MARKUP]: MARKUP }, modifiers: [MARKUP], saleStarts: '2030-01-01T00:00:00', salePrice: '1.00' },
    });
    const settings = {
      name: MARKUP,
      taxName: '<x-trap>',
      features: ['ownFields'],
      ownFields: [{ name: MARKUP, shown: true }],
    };
    const shop = await sellerOf([variant('S'), variant('L'), { sku: 'PLAIN', price: '1.00' }], { settings });
    await new ModifierDesk(shop.context.store).add({ name: MARKUP, choices: [{ name: MARKUP }] });
    const texts = ['headline', 'welcome', 'collection', 'howToPay', 'terms', 'returns', 'privacy', 'legal'];
    const files = await publishedFiles(shop, Object.fromEntries(texts.map((name) => [name, `${MARKUP}\n# ${MARKUP}`])));

    const marked = Object.entries(files).filter(([path]) => /\.(html|xml|svg)$/.test(path));
    expect(marked.filter(([, text]) => /<x-trap|"'>/i.test(text)).map(([path]) => path)).toEqual([]);
    expect(Object.keys(files).filter((path) => !/^([\w-]+\/)*[\w-]+\.\w+$/.test(path))).toEqual([]);
    const page = files[productPages(files).find((path) => path.includes('trap'))];
    expect(structuredData(page)).toMatchObject({ name: MARKUP, category: MARKUP });
    expect(page).toContain(
      '<meta property="og:title" content="&#34;&#39;&#62;&#60;/script&#62;&#60;x-trap on=1&#62;&#38;"',
    );
  });

  test.each([
    ['2 < 3 & 4', '<p dir="auto">2 &#60; 3 &#38; 4</p>'],
    ['<p onclick="x()">Soft <b>wool</p><script>x()</script>', '<p>Soft <b>wool</b></p>'],
    ['</ul></div><h2>Care</h2><li>Wash<img src=x>', '<br /><p><strong>Care</strong></p><p>Wash</p>'],
    ['<ul><li>a<li>b</ul>&lt;i&gt; &rsquo;', '<ul><li>a</li><li>b</li></ul>&#60;i&#62; ’'],
    ['<p>It&#x27;s &frac12; m&sup2; &#127855; cr&egrave;me</p>', '<p>It&#39;s ½ m² 🍯 crème</p>'],
    ['&#x3c;x-trap&#x3e; &#38;amp; &#1114112;', '&#60;x-trap&#62; &#38;amp; &#38;#1114112;'],
  ])('a description keeps simple formatting, closed, and nothing else: %s', (description, markup) => {
    expect(String(descriptionHtml(description))).toBe(markup);
  });
});

describe('the files', () => {
  test('a product has a page that reads without a script, with Open Graph tags and schema.org data', async () => {
    const shop = await sellerOf([
      { sku: 'MUG', name: 'Blue mug', price: '12.50', description: 'Holds tea.', stock: 0, images: ['asset:a'] },
    ]);
    await addAsset(shop, 'a', 'photo');
    const files = await publishedFiles(shop);
    const [path] = productPages(files);
    const address = SITE + path.replace('index.html', '');
    const picture = SITE + Object.keys(files).find((name) => name.startsWith('pictures/'));
    for (const words of [
      '<title>Blue mug · My shop</title>',
      '$12.50',
      'Holds tea.',
      'Sold out',
      `"og:image" content="${picture}"`,
    ]) {
      expect(files[path]).toContain(words);
    }
    expect(structuredData(files[path])).toMatchObject({
      '@type': 'Product',
      image: [picture],
      offers: { price: '12.50', priceCurrency: 'USD', availability: 'https://schema.org/OutOfStock', url: address },
    });
    expect(files['sitemap.xml'].match(/(?<=<loc>)[^<]+/g)).toEqual([SITE, address]);
    expect(await publishedLink(shop.context.store, { sku: 'MUG' })).toBe(address);
    expect(await publishedLink(shop.context.store, { sku: 'LATER' })).toBeUndefined();
  });

  test('a product whose variants differ in category leads to the category that lists it', async () => {
    const shop = await sellerOf([
      { sku: 'S', price: '1.00', group: 'shirt', category: 'Shirts', stock: 0 },
      { sku: 'L', price: '1.00', group: 'shirt', category: 'Sale' },
      { sku: 'MUG', price: '1.00', category: 'Mugs' },
    ]);
    const files = await publishedFiles(shop);
    const page = productPages(files).find((path) => path.includes('shirt'));
    const [, category] = /class="eyebrow" href="\.\.\/\.\.\/([^"]+)"/.exec(files[page]);
    expect(files[`${category}index.html`]).toContain(page.replace('index.html', ''));
  });

  test('a product’s address is the same in every release, whatever its name', async () => {
    const shop = await sellerOf([{ sku: 'MUG-001', name: 'Any name', price: '1.00' }]);
    expect(productPages(await publishedFiles(shop))).toEqual(['products/mug-001-h6k7s2oh/index.html']);
  });

  test('every link and picture in the demo’s site leads to one of its files, and every product is reached', async () => {
    const files = await publishedFiles(await openMemoryShop({ siteTools: tools }), { terms: 'Some terms' });
    const reached = new Set(['index.html']);
    for (const path of reached) {
      const addresses = path.endsWith('.html') ? files[path].matchAll(/ ?(?:href|src|action)="([^"]*)"/g) : [];
      for (const [, address] of addresses) {
        const target = new URL(address, SITE + path).pathname.replace('/stall/', '').replace(/(^|\/)$/, '$1index.html');
        expect(Object.keys(files), `${address} on ${path}`).toContain(target);
        reached.add(target);
      }
    }
    expect(productPages(files).length).toBeGreaterThan(24);
    expect(productPages(files).filter((path) => !reached.has(path))).toEqual([]);
  });
});

describe('the seller’s colour', () => {
  test('fills the welcome band and the buttons as it was picked, under text that can be read', () => {
    expect(brandStyles('#f2b705')).toContain('--band:#f2b705;--on-band:#000000');
    expect(brandStyles('#f2b705')).toContain('--fill-on-light:#f2b705;--label-on-light:#000000');
    expect(brandStyles('#14213d')).toContain('--band:#14213d;--on-band:#ffffff');
  });

  test('does not fill a button on a page of nearly that colour', () => {
    expect(brandStyles('#fffde8')).not.toContain('--fill-on-light');
    expect(brandStyles('#14213d')).not.toContain('--fill-on-dark');
  });
});

describe('publishing again', () => {
  test('the seller sees what differs from the last publication', async () => {
    const shop = await sellerOf(
      ['KEPT', 'DEARER', 'LAST', 'GONE'].map((sku) => ({ sku, price: '5.00', stock: sku === 'LAST' ? 1 : 9 })),
    );
    const differences = async () => (await new Publisher(shop.context).standing()).differences;
    expect(await differences()).toBeUndefined();
    await shop.publish({ url: SITE });
    await buy(shop, { KEPT: 1 });
    expect(await differences()).toMatchObject({ isUpToDate: true });

    await buy(shop, { LAST: 1 });
    await stock(shop, [
      { sku: 'DEARER', price: '6.00' },
      { sku: 'NEW', price: '1.00' },
      { sku: 'GONE', price: '5.00', status: 'archived' },
    ]);
    await shop.updateSettings({ payTo: { iban: IBAN } });
    const changes = {
      added: ['NEW'],
      changed: ['DEARER', 'LAST'],
      removed: 1,
      hasNewAccount: true,
      hasNewDetails: false,
    };
    expect(await differences()).toEqual({ ...changes, isUpToDate: false });
    await shop.publish();
    expect(await differences()).toMatchObject({ isUpToDate: true });
  });

  test('a publication that is cancelled is not remembered', async () => {
    const shop = await sellerOf([{ sku: 'MUG', price: '1.00' }]);
    await expect(shop.publish({ url: SITE, signal: AbortSignal.abort() })).rejects.toMatchObject({ name: 'Cancelled' });
    expect((await new Publisher(shop.context).standing()).last).toBeUndefined();
  });
});

describe('refusals', () => {
  test.each([
    ['Shop.Example.com', 'https://shop.example.com/'],
    [' http://127.0.0.1:8080/a/b/index.html ', 'http://127.0.0.1:8080/a/b/'],
  ])('the address %s is read as %s', (typed, url) => expect(siteUrlOf(typed)).toBe(url));

  test.each([
    '',
    'my shop',
    'javascript:alert(1)',
    'ftp://a.example',
    'https://a.example/?x',
    'https://me:pw@a.example',
    'a.example//b',
    '999.1.1.1.1',
    7,
  ])('the address %j is refused', async (url) => {
    const shop = await sellerOf([{ sku: 'MUG', price: '1.00' }]);
    await expect(shop.publish({ url })).rejects.toMatchObject({ name: 'InvalidValue', field: 'url' });
  });

  test('a shop with nothing to sell online, or with too much, is not published', async () => {
    const shop = await sellerOf([{ sku: 'BOOK', type: 'digital', price: '1.00' }]);
    await expect(shop.publish({ url: SITE })).rejects.toThrow('There is nothing to publish yet.');
    await stock(
      shop,
      Array.from({ length: MOST_PRODUCTS + 1 }, (_, at) => ({ sku: `P${at}`, price: '1.00' })),
    );
    await expect(shop.publish({ url: SITE })).rejects.toThrow(
      'A site can hold 20,000 products, and this shop has 20,001.',
    );
  });
});
