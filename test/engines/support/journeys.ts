import { expect, onTestFinished, test } from 'vitest';
import { solutionOf } from '../../browser/support/course.ts';
import { nextRelease } from '../../browser/support/releases.ts';
import { loadDatabases } from '../../support/database-files.ts';
import { expectFixtureShop, expectReleasedAnswers, fixture } from '../../support/fixture-shop.ts';
import { newPerson } from './person.ts';

const GOODS = `Handle,Title,Option1 Name,Option1 Value,Variant SKU,Variant Inventory Tracker,Variant Inventory Qty,Variant Price,Variant Barcode
apron,Quilted Apron,Size,Small,APR-S,shopify,4,23.90,2000000000015
apron,,,Large,APR-L,shopify,3,25.93,2000000000022
`;
/** Enough for search to need its worker and its stored index. */
const MANY = [
  'sku,name,price',
  ...Array.from({ length: 300 }, (_, at) => `PEG-${at},Peg ${at},1.00`),
  'LAST,Zinc Pail,9.00',
].join('\n');

const invoicesOf = (person) =>
  person.run(async () => (await window.shop.orders()).map((order) => order.invoice.reference));
const problemsOf = (person) => person.run(async () => (await window.shop.audit()).problems);

async function openOwnShop(person) {
  await person.visit();
  const settings = { name: 'Hill Linen', currency: 'USD', taxRate: '8', pricesIncludeTax: false };
  await person.reloadBy(() => person.run((chosen) => void window.shop.startOwnShop(chosen), settings));
}

async function importFile(person, contents, count) {
  await person.open('#/manage/import');
  await person.chooseFile('products.csv', contents);
  await person.tap(`Import ${count} items`);
  await person.see('See the shop');
}

async function sellForCash(person, barcode, total) {
  await person.open('#/manage/till');
  await person.type('Search', `${barcode}\n`);
  await person.tap(`Charge ${total}`);
  await person.tap('Exact');
  await person.see('Paid');
}

async function buyTote(person, method) {
  await person.type('Search products', 'totes');
  await person.tap('Canvas Tote');
  await person.tap('Add to cart');
  await person.tap('Cart, 1 item');
  await person.tap('Check out');
  const details = {
    Email: 'sam@example.com',
    'Full name': 'Sam Reed',
    'Street address': '1 Mill Lane',
    'Town or city': 'Hudson',
  };
  for (const [label, typed] of Object.entries(details)) await person.type(label, typed);
  await person.tap(method);
  await person.tap('Pay $47.03');
  await person.see('Thank you');
}

export function mainJob(startBrowser) {
  test('import through the page, sell offline at the till, and get a receipt', async () => {
    const person = await newPerson(startBrowser);
    await openOwnShop(person);
    await importFile(person, GOODS, 2);
    await person.goOffline();
    // 8% of 25.93 is 2.0744.
    await sellForCash(person, '2000000000022', '$28.00');
    await person.tap('Receipt');
    await person.see('INV-000001');
    await person.reload();
    await person.see('INV-000001');
    expect(await person.text()).toMatch(/Quilted Apron.*\$25\.93.*Tax at 8% \$2\.07.*Total \$28\.00/);
    expect(await person.run(() => window.shop.stockOf('APR-L'))).toBe(2);
    expect(await problemsOf(person)).toEqual([]);
  });
}

export function otherJourneys(startBrowser) {
  test('offline, a visitor buys while the X-ray shows the calls, and a large catalogue is searched', async () => {
    const person = await newPerson(startBrowser);
    await person.visit();
    await person.goOffline();
    await person.tap('X-ray');
    await person.see('Now do something in the shop');
    await buyTote(person, 'Wallet');
    await person.see('INV-000001');
    await person.until(() => /Checkout/.test(document.querySelector('[aria-label="Calls, in order"]')?.textContent));
    await person.tap('X-ray');

    await importFile(person, MANY, 301);
    await person.open('#/');
    await person.type('Search products', 'zinc pails');
    await person.see('$9.00');
  });

  test('a backup is restored, and invoice numbers go on', async () => {
    const person = await newPerson(startBrowser);
    await openOwnShop(person);
    await importFile(person, GOODS, 2);
    await sellForCash(person, '2000000000015', '$25.81');
    await person.open('#/manage/backup');
    const backup = await person.download(() => person.tap('Back up now'));
    await sellForCash(person, '2000000000022', '$28.00');

    await person.open('#/manage/backup');
    await person.chooseFile('shop.vitrine', backup);
    await person.see('1 sale is newer');
    await person.tap('Restore this backup');
    await person.tap('Replace everything');
    await person.until(async () => (await window.shop.orders()).length === 1);
    await person.reload();
    await sellForCash(person, '2000000000022', '$28.00');
    expect(await invoicesOf(person)).toEqual(['INV-000001', 'INV-000003']);
    await person.run(() => window.shop.undoRestore());
    expect(await invoicesOf(person)).toEqual(['INV-000001', 'INV-000002']);
    expect(await problemsOf(person)).toEqual([]);
  });

  test('a database and a backup of version 2 open whole', async () => {
    const person = await newPerson(startBrowser);
    const page = { evaluate: person.run };
    await person.visit('#/cart');
    await loadDatabases(page, JSON.parse(fixture('version-2-database.json')));
    await person.run(() => sessionStorage.setItem('vitrine.shop', 'own'));
    await person.reload();
    await expectReleasedAnswers(page);
    await expectFixtureShop(page);

    await person.run(
      async (bytes) => void (await window.shop.restoreBackup(new File([new Uint8Array(bytes)], 'old.vitrine'))),
      [...fixture('version-2.vitrine')],
    );
    await person.reload();
    await expectReleasedAnswers(page);
    await expectFixtureShop(page);
  });

  test('an update waits for a tap, and then works offline', async () => {
    const next = nextRelease();
    onTestFinished(next.remove);
    const person = await newPerson(startBrowser);
    await person.visit();
    await person.see('The shop is stored on this device');
    person.serve(next.serve);
    await person.reload();
    await person.run(async () => void (await navigator.serviceWorker.ready).update());
    await person.see('A new version is ready');
    const release = () => person.run(() => document.documentElement.dataset.release ?? 'first');
    expect(await release()).toBe('first');
    await person.reloadBy(() => person.tap('Update now'));
    await person.goOffline();
    expect(await release()).toBe('next');
    await person.open('#/manage/till');
    await person.see('Canvas Tote');
  });

  test('offline, an exercise is solved and tried in the shop, and its sandbox reaches no data', async () => {
    const person = await newPerson(startBrowser);
    await person.visit('#/learn');
    await person.tap('Store the whole course');
    await person.see('now work on this device with no network');
    await person.goOffline();

    await person.open('#/learn/playground');
    await person.paste(`const g = globalThis as any;
      const open = () => new Promise((ok, no) => Object.assign(g.indexedDB.open('vitrine-demo'), { onsuccess: ok, onerror: no }));
      console.log('database', await open().then(() => 'open', () => 'closed'));`);
    await person.tap('Run');
    await person.see('database closed');
    await person.paste('let turns = 0;\nwhile (true) turns++;');
    await person.tap('Run');
    await person.see('stopped at line 2');

    await person.paste('class Box { #size = 1; }\nconst one = new Box();\nconst other = one;');
    await person.tap('Step through');
    await person.tap('End');
    await person.until(() => /Box[^]*#size/.test(document.querySelector('[aria-label="Object diagram"]')?.textContent));
    await person.tap('Close');

    await person.open('#/learn/4');
    await person.see('Polymorphism');
    await person.paste(solutionOf(4));
    await person.tap('Run', '[aria-label="Your code"]');
    await person.see('Solved');
    await person.tap('Try it in the shop');
    await person.enterFrame();
    await person.enterFrame();
    await person.see('Canvas Tote');
  });
}
