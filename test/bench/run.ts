import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { tableOf } from './findings.ts';
import { buildSite, Rig, serveBuild } from './rig.ts';
import { backup } from './rows/backup.ts';
import { catalogEdits } from './rows/catalog-edits.ts';
import { firstLoad, offlineCopy, xray } from './rows/delivery.ts';
import { engines } from './rows/engines.ts';
import { importing } from './rows/import.ts';
import { marking } from './rows/marking.ts';
import { publishing } from './rows/publishing.ts';
import { lowStock, report } from './rows/report.ts';
import { keystroke, search } from './rows/search.ts';
import { checkout, growth, memory, scrolling, tillTap } from './rows/selling.ts';
import { joining, journalCost, liveSharing, tenDevices } from './rows/sharing.ts';
import { firstSearch, warmStart } from './rows/start.ts';

const AT_EACH_SIZE = {
  search,
  keystroke,
  'warm-start': warmStart,
  'first-search': firstSearch,
  import: importing,
  checkout,
  'till-tap': tillTap,
  growth,
  report,
  'low-stock': lowStock,
  'catalog-edits': catalogEdits,
  scrolling,
  memory,
  backup,
  joining,
};
const ONCE = {
  'first-load': firstLoad,
  'offline-copy': offlineCopy,
  xray,
  marking,
  engines,
  'journal-cost': journalCost,
  'live-sharing': liveSharing,
  'ten-devices': tenDevices,
  publishing,
};
const ROWS = Object.keys({ ...AT_EACH_SIZE, ...ONCE });
/** The targets are set for this size. At the others, the table shows how the figures grow. */
const TARGET_SIZE = 100_000;

const USAGE = `npm run bench -- [--size N]... [--row NAME]... [--keep FOLDER]
  --size   products, and as many orders, from 1000 up (default: 1000, 10000 and 100000)
  --row    ${ROWS.join(', ')} (default: all)
  --keep   keep the stocked shops in this folder, so that the next run need not make them again`;

function readOptions() {
  const many = (values) => ({ type: 'string', multiple: true, default: values });
  try {
    const options = { size: many(['1000', '10000', '100000']), row: many(ROWS), keep: { type: 'string' } };
    const { size, row, keep } = parseArgs({ options }).values;
    const wrong = [...size.filter((one) => !/^[1-9]\d{3,}$/.test(one)), ...row.filter((one) => !ROWS.includes(one))];
    if (wrong.length > 0) throw new Error(`"${wrong[0]}" is not a size or a row.`);
    return { sizes: size.map(Number), rows: row, keep };
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    process.exit(1);
  }
}

const { sizes, rows, keep } = readOptions();
const folder = keep ? resolve(keep) : mkdtempSync(join(tmpdir(), 'vitrine-bench-'));
const toClose = [];
const rigs = new Map();
const progress = (text) => console.error(`[${Math.round(performance.now() / 1000)} s] ${text}`);

/** A kept shop's data belongs to its origin, so the port is kept too. */
async function siteBuiltWith(name, env) {
  progress(`Building the ${name}`);
  const portFile = join(folder, `${name}.port`);
  buildSite(join(folder, name), env);
  const site = await serveBuild(join(folder, name), existsSync(portFile) ? Number(readFileSync(portFile, 'utf8')) : 0);
  writeFileSync(portFile, String(site.port));
  toClose.push(site);
  return site;
}

async function stockedRig(site, size) {
  if (!rigs.has(size)) {
    progress(`Stocking a shop with ${size} products and orders`);
    rigs.set(size, await Rig.open(join(folder, `shop-${size}`), site, size));
    toClose.unshift(rigs.get(size));
    await rigs.get(size).stock();
  }
  return rigs.get(size);
}

async function measure(title, measures, surroundings, adjust = (finding) => finding) {
  const findings = [];
  for (const name of rows.filter((row) => row in measures)) {
    progress(`${title}: ${name}`);
    try {
      findings.push(...(await measures[name](surroundings)));
    } catch (error) {
      // The other rows took minutes, and are still worth printing.
      console.error(error);
      findings.push({ work: name, ours: 'failed to run' });
      process.exitCode = 1;
    }
    for (const rig of rigs.values()) await rig.closeTabs();
  }
  if (findings.length > 0) console.log(`\n### ${title}\n\n${tableOf(findings.map(adjust))}`);
}

try {
  mkdirSync(folder, { recursive: true });
  const site = await siteBuiltWith('site');
  const withNewRig = async (work, itsSite = site) => {
    const rig = await Rig.open(mkdtempSync(join(folder, 'new-')), itsSite);
    return work(rig).finally(() => rig.close().then(() => rmSync(rig.profile, { recursive: true })));
  };
  const browser = await withNewRig(async ({ context }) => context.browser().version());
  const memorySize = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  console.log(`Chromium ${browser}, ${cpus().length} cores of ${cpus()[0].model}, ${memorySize}`);

  for (const size of rows.some((row) => row in AT_EACH_SIZE) ? sizes : []) {
    const [tiny, small, rig] = [await stockedRig(site, 40), await stockedRig(site, 1000), await stockedRig(site, size)];
    const judged = ({ target, isMet, ...finding }) => (size === TARGET_SIZE ? { ...finding, target, isMet } : finding);
    const title = `${size.toLocaleString('en')} products and orders`;
    await measure(title, AT_EACH_SIZE, { rig, tiny, small, withNewRig }, judged);
  }
  const siteWithoutXray = () => siteBuiltWith('site-without-xray', { VITRINE_XRAY: 'off' });
  await measure('At any size', ONCE, { site, withNewRig, siteWithoutXray });
} finally {
  for (const part of toClose) await part.close();
  if (!keep) rmSync(folder, { recursive: true, force: true });
}
