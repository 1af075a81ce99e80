import { openAsBlob } from 'node:fs';
import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { UnreadableFile } from '../app/transfer/catalog-files.ts';
import { ImportPlan } from '../app/transfer/import-plan.ts';
import { ProductKinds } from '../domain/catalog/product-kinds.ts';
import { ShopError } from '../domain/shared/errors.ts';
import { Moment } from '../domain/shared/moment.ts';
import { spreadsheetFiles } from '../files/spreadsheet-files.ts';

const USAGE = 'Usage: npm run -s read-catalog -- FILE [--currency USD]';

/** Prints what importing the file into an empty shop would add, as a JSON array with one product on each line. */
async function readCatalog(path: string, currency: string): Promise<void> {
  // npm runs a script from the project's folder, and says here where it was typed.
  const fullPath = resolve(process.env.INIT_CWD ?? '.', path);
  const found = await stat(fullPath).catch(() => undefined);
  if (!found?.isFile()) throw new UnreadableFile(`There is no file at ${path}.`);

  const reading = (await spreadsheetFiles.open(await openAsBlob(fullPath))).read();
  const { wallClock } = new Moment(new Date(), Intl.DateTimeFormat().resolvedOptions().timeZone, String);
  const emptyShop = {
    kinds: ProductKinds.standard(),
    context: { currency, wallClock },
    products: new Map(),
    onHand: () => 0,
  };
  const plan = new ImportPlan(reading, emptyShop);
  plan.requireSound();

  for (const warning of plan.result.warnings) console.error(`Warning: ${warning}`);
  const counts = new Map(plan.added.map(({ data, count }) => [data.sku, count?.to ?? 0]));
  plan.added.forEach((item, at) => {
    const { imported, price: regularPrice, ...fields } = item.data;
    const product = plan.productFor(item);
    const [ownDemand] = product.stockDemands.filter(({ sku }) => sku === (fields.stockSku ?? fields.sku));
    const stock = ownDemand ? (counts.get(ownDemand.sku) ?? 0) : null;
    const others = Object.entries({ ...fields, regularPrice }).sort(([a], [b]) => (a < b ? -1 : 1));
    const entry = { ...product.toJSON(), stock, ...Object.fromEntries(others) };
    process.stdout.write(`${at === 0 ? '[' : ','}\n${JSON.stringify(entry)}`);
  });
  process.stdout.write('\n]\n');
}

function readArguments(): [path: string, currency: string] {
  try {
    const { positionals, values } = parseArgs({ allowPositionals: true, options: { currency: { type: 'string' } } });
    if (positionals.length === 1) return [positionals[0]!, values.currency?.toUpperCase() ?? 'USD'];
  } catch {
    // An unknown option gets the same answer as a missing file name.
  }
  throw new ShopError(USAGE);
}

// A reader such as `head` may stop listening before the end.
process.stdout.on('error', () => process.exit());
try {
  await readCatalog(...readArguments());
} catch (problem) {
  if (!(problem instanceof ShopError)) throw problem;
  console.error(problem.message);
  process.exitCode = 1;
}
