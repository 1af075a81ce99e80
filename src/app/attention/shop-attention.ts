import { UnreadableProduct } from '../../domain/catalog/unreadable-product.ts';
import { conflictsOn } from '../../domain/merging/order-conflicts.ts';
import { overdrawnCredit, overdrawnPoints } from '../../domain/merging/overdrawn.ts';
import { invoiceReference } from '../../domain/orders/invoice.ts';
import { exactQuantity } from '../../domain/stock/quantity.ts';
import { skuOfStockKey } from '../../domain/stock/stock-key.ts';
import type { Attention } from '../ports/journal.ts';
import type { Books } from '../ports/store.ts';

// What merging leaves for the seller, in a seller's words. An id names the occasion, so that one that has been marked
// as seen stays off the list, and the next one comes onto it.

const open = (label: string, ...path: string[]): Attention['action'] => ({ label, path: ['manage', ...path] });

export async function orderAttention({ orders }: Books, ids: readonly string[]): Promise<Attention[]> {
  return (await Promise.all(ids.map((id) => orders.get(id)))).flatMap((order) =>
    conflictsOn(order).map(({ kind, about, text }) => {
      return { id: `order:${order.id}:${about}`, kind, text, action: open('Open the order', 'orders', order.id) };
    }),
  );
}

export async function oversold({ stock, products }: Books): Promise<Attention[]> {
  const short = [...(await stock.balances())].filter(([, { onHand, reserved }]) => onHand < reserved);
  const catalog = await products.load(short.map(([key]) => skuOfStockKey(key)));
  const found = short.map(async ([key, { onHand, reserved }]): Promise<Attention[]> => {
    const product = catalog.find(skuOfStockKey(key));
    if (!product?.stockDemands.some(({ sku, backorder }) => sku === key && !backorder)) return [];
    const latest = (await stock.movements(key)).findLast(({ kind }) => kind === 'reserved' || kind === 'counted');
    const text = `${product.name} is oversold by ${exactQuantity(reserved - onHand)}. Count it, or refund a sale that you cannot hand over.`;
    return [
      {
        id: `stock:${key}:${latest?.id}`,
        kind: 'oversold',
        text,
        action: { ...open('Count it', 'products', 'edit', product.sku), query: { open: 'count' } },
      },
    ];
  });
  return (await Promise.all(found)).flat().sort((a, b) => (a.id < b.id ? -1 : 1));
}

export async function overspent(
  { customers }: Books,
  balance: 'credit' | 'points',
  customerIds: readonly string[],
): Promise<Attention[]> {
  const found = customerIds.map(async (about): Promise<Attention[]> => {
    const { id, displayName, credit, points } = await customers.get(about);
    const occasion =
      balance === 'credit'
        ? overdrawnCredit((await customers.ledger(id, 'credit')).reverse())
        : overdrawnPoints((await customers.ledger(id, 'points')).reverse());
    if (!occasion || (balance === 'credit' ? credit.owed.isZero : points.owed === 0)) return [];
    const text =
      balance === 'credit'
        ? `${displayName} spent the same store credit on two devices, and owes ${credit.owed}. Add that as credit once it is paid, or to let it go.`
        : `${displayName} spent the same points on two devices, and owes ${points.owed}. They come out of the next points earned.`;
    return [
      { id: `${balance}:${occasion.id}`, kind: 'overspent', text, action: open('Open the customer', 'customers', id) },
    ];
  });
  return (await Promise.all(found)).flat();
}

export async function codesOverused(
  { promotions, customers }: Books,
  customerIds: readonly string[],
): Promise<Attention[]> {
  const [all, buyers] = await Promise.all([promotions.all(), Promise.all(customerIds.map((id) => customers.get(id)))]);
  return all.flatMap(({ code, uses, maxUses, maxUsesPerCustomer }) => {
    const overused = (id: string, text: string): Attention => {
      return { id: `code:${code}:${id}`, kind: 'overused', text, action: open('Open discounts', 'discounts') };
    };
    const byCustomer = buyers.flatMap((customer) => {
      const times = customer.timesClaimed(`code:${code}`);
      if (maxUsesPerCustomer === 0 || times <= maxUsesPerCustomer) return [];
      const text = `${customer.displayName} has used ${code} ${times} times, and its limit is ${maxUsesPerCustomer} each. The sales stand.`;
      return overused(`${customer.id}:${times}`, text);
    });
    const text = `${code} has been used ${uses} times, and its limit is ${maxUses}. The sales stand.`;
    return maxUses > 0 && uses > maxUses ? [overused(String(uses), text)] : byCustomer;
  });
}

export async function unfitForSale({ products }: Books, skus: readonly string[]): Promise<Attention[]> {
  const catalog = await products.load(skus);
  return [...skus].sort().flatMap((sku): Attention | [] => {
    const product = catalog.find(sku);
    if (!(product instanceof UnreadableProduct)) return [];
    const text = `${product.name} is not for sale, because changes made on two devices do not fit together, such as a bundle whose part was removed. Mend it or remove it.`;
    return { id: `product:${sku}`, kind: 'contradicted', text, action: open('Mend it', 'products', 'edit', sku) };
  });
}

/** `additions` has the stamp of each SKU's later addition. */
export async function addedTwice({ products }: Books, additions: ReadonlyMap<string, string>): Promise<Attention[]> {
  const stored = await products.dataOf([...additions.keys()]);
  return Array.from(additions, ([sku, stamp]) => {
    const text = `Two devices each added a product as ${sku}. It is now one product, ${stored.get(sku)?.name}. Check its details, and count its stock.`;
    return { id: `sku:${sku}:${stamp}`, kind: 'contradicted', text, action: open('Check it', 'products', 'edit', sku) };
  });
}

export function letterShared({ from, to }: { from: string; to: string }): Attention {
  const series = (letter: string): string => invoiceReference({ letter, number: 1 });
  const text = `Two devices were numbering from ${series(from)}, so two invoices may have one number. Every sale stands, and one device now numbers from ${series(to)}.`;
  return { id: `letter:${to}`, kind: 'repeated', text, action: open('Open orders', 'orders') };
}
