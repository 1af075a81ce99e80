import './indexed-db.ts';
import { randomUUID } from 'node:crypto';
import { aesCiphers } from '../../src/adapters/sharing/aes-ciphers.ts';
import { pouchCouch } from '../../src/adapters/sharing/pouch.ts';
import { readInvitation } from '../../src/app/sharing/invitation.ts';
import { textOf } from '../../src/app/sharing/ports.ts';
import { assembleShop } from '../../src/composition/assemble-shop.ts';
import { assembleSharing } from '../../src/composition/sharing.ts';
import { MemoryDevice } from '../support/backups.ts';
import { buy, stock } from '../support/shops.ts';

export const MUG = { sku: 'MUG', name: 'Speckled Mug', price: '12.34', stock: 50 };

/** A browser in memory. Its own shop is empty. `shop.newTab()` opens that shop once more. */
export async function newDevice({
  device = new MemoryDevice(),
  replicas = randomUUID(),
  clock = () => new Date(),
} = {}) {
  const parts = await device.parts({ clock });
  let sharing;
  const shop = assembleShop({
    ...parts,
    sharing: (context) =>
      (sharing ??= assembleSharing(context, {
        couch: pouchCouch(replicas),
        appUrl: 'https://shop.example/',
        own: async () => ({ context, databases: parts.databases }),
        openOwn: () => undefined,
      })),
  });
  return Object.assign(shop, {
    device,
    sharing: await shop.context.sharing(),
    newTab: () => newDevice({ device, replicas, clock }),
  });
}

export async function ownShop(products = [MUG]) {
  const shop = await newDevice();
  await shop.updateSettings({ name: 'Hilltop Pottery' });
  await stock(shop, products);
  return shop;
}

/** Joins through the server if the shop has one, and otherwise with the invitation's file. */
export async function joined(main, name = 'Stall phone', options = {}) {
  const { link, file } = await main.invite(name);
  const shop = await newDevice(options);
  await shop.join(link, readInvitation(link).server ? undefined : file);
  return Object.assign(shop, { link });
}

export const sell = (shop, more) => buy(shop, { MUG: 1 }, more);

export const sendFile = async (from, to) => to.importChanges(await from.exportChanges());

export const invoicesOf = async (shop) => (await shop.orders()).map(({ invoice }) => invoice.reference).sort();

export const idOf = async (shop) => shop.context.store.read(({ member }) => member.id);

export const addAsset = (shop, id, length) =>
  shop.context.store.change(({ assets }) => {
    // Random, so that it cannot be packed.
    const bytes = new Uint8Array(length).map(() => Math.random() * 256);
    assets.add({ id, name: `${id}.webp`, type: 'image/webp', bytes });
  });

export const bytesOf = async (shop, id) => {
  const asset = await shop.context.store.read(({ assets }) => assets.find(id));
  return asset && Buffer.from(asset.bytes).toString('base64');
};

/** All that someone with the shop's key can read in these documents of a server. */
export async function decrypted(documents, link) {
  const cipher = aesCiphers.withSecret(readInvitation(link).key.secret);
  const sealedById = new Map(documents.map(({ _id, sealed }) => [_id, sealed]));
  const texts = [];
  const used = new Set();
  for (const { _id, sealed } of documents.filter(({ _id }) => /^(entries|snapshot|asset):/.test(_id))) {
    const [content, [pieces, token]] = [textOf(await cipher.open(_id, sealed)), _id.split(':').slice(-2)];
    texts.push(content);
    let piece = 0;
    for (const [index, count] of pieces === '0' ? [] : JSON.parse(content).entries()) {
      const ids = Array.from({ length: count }, () => `piece:${token}:${piece++}`);
      for (const id of ids) used.add(id);
      texts.push(textOf(await cipher.open(`${token} ${index}`, ids.map((id) => sealedById.get(id)).join(''))));
    }
  }
  const leftOver = [...sealedById.keys()].filter((id) => id.startsWith('piece:') && !used.has(id));
  if (leftOver.length > 0) throw new Error(`No document names ${leftOver}.`);
  return texts.join('\n');
}
