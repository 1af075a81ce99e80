import { openAsBlob } from 'node:fs';
import { mkdir, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import code from 'virtual:site-code';
import { Publisher } from '../app/online/publisher.ts';
import { assembleShop } from '../composition/assemble-shop.ts';
import { standardParts } from '../composition/standard-parts.ts';
import { NotAllowed, NotFound } from '../domain/shared/errors.ts';
import { siteFiles } from '../site/build/site-files.ts';
import { SHOP_FILE } from '../site/site-data.ts';
import { siteTools } from '../site/site-tools.ts';
import { readBackup } from '../storage/backup/read-backup.ts';
import { MemoryRowStore } from '../storage/memory-row-store.ts';
import { TABLES } from '../storage/row-store.ts';

/** The folders whose every file is a site's, and which are emptied so that a removed product leaves nothing behind. */
const SITE_FOLDERS = [
  'all',
  'categories',
  'data',
  'pictures',
  'products',
  'static',
  'terms',
  'returns',
  'privacy',
  'legal',
];

export interface PublishCommand {
  readonly backup: string;
  readonly folder: string;
  readonly url?: string;
  /** Where the built app is, for its sample pictures. */
  readonly app: string;
}

/** Writes the site of the shop in a backup, and says what was made. */
export async function publish({ backup, folder, url, app }: PublishCommand): Promise<string> {
  if (!(await stat(backup).catch(() => undefined))?.isFile()) throw new NotFound(`There is no file at ${backup}.`);
  const present = await readdir(folder).catch(({ code }: NodeJS.ErrnoException): string[] => {
    if (code === 'ENOENT') return [];
    throw new NotAllowed(`${folder} is not a folder that can be written to.`);
  });
  const holdsSite = await stat(join(folder, SHOP_FILE)).then(Boolean, () => false);
  if (!holdsSite && present.some((name) => !name.startsWith('.'))) {
    throw new NotAllowed(`${folder} holds other files. Name an empty folder, or one that holds an earlier site.`);
  }

  const rowStore = new MemoryRowStore();
  await readBackup(await openAsBlob(backup), standardParts(), (piece) =>
    rowStore.transact('write', (rows) => Promise.all(TABLES.map((table) => rows.put(table, piece[table])))),
  );
  const tools = siteTools({
    code: async () => code,
    appFile: (path) => readFile(join(app, path)).catch(() => undefined),
  });
  const { context } = assembleShop({ kind: 'practice', rowStore, siteTools: async () => tools });
  const contents = await new Publisher(context).contents({ url });

  if (holdsSite) for (const name of SITE_FOLDERS) await rm(join(folder, name), { recursive: true, force: true });
  for await (const file of siteFiles(contents, code)) {
    await mkdir(dirname(join(folder, file.path)), { recursive: true });
    await writeFile(join(folder, file.path), file.contents);
  }
  const { settings, site } = contents.shop;
  const count = contents.listings.length;
  const where = site.url
    ? `Put it at ${site.url}`
    : 'It has no sitemap or link previews: give its address with --url for those.';
  return `Wrote the site of ${settings.name}, with ${count} product${count === 1 ? '' : 's'}, to ${folder}.\n${where}`;
}
