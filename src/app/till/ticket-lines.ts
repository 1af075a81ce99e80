import type { ItemChoices } from '../../domain/cart/cart-item.ts';
import type { Product } from '../../domain/catalog/product.ts';
import { NotAllowed } from '../../domain/shared/errors.ts';
import type { Ticket, TicketItem } from '../../domain/till/ticket.ts';
import { loadCart } from '../checkout/basket.ts';
import { loadLineRules } from '../checkout/line-rules.ts';
import type { Books } from '../ports/store.ts';
import { basketOf } from './priced-ticket.ts';

export const loadProduct = async (books: Books, sku: string): Promise<Product> =>
  (await books.products.load([sku])).get(sku);

/** A ticket's line for a product, with what was typed for it checked and put in its stored form. */
export async function checkedLine(
  books: Books,
  product: Product,
  { id, quantity, ...typed }: ItemChoices & Pick<TicketItem, 'id' | 'quantity'>,
): Promise<TicketItem> {
  const { sku, name } = product;
  const choices = (await loadLineRules(books, [sku])).get(sku)!.choose(typed);
  const seen = { name, price: choices.priceOf(product, 1).toJSON().amount };
  return { id, sku, quantity, ...choices.toJSON(), seen };
}

/** For an edit that takes more of a product. Taking less is always allowed, so a ticket can always be cut down. */
export async function refuseUnavailable(books: Books, edited: Ticket, product: Product): Promise<void> {
  if (!product.isForSale) throw new NotAllowed(`${product.name} is not for sale.`);
  const drawsOn = product.stockDemands.map(({ sku }) => sku);
  const [{ stockDemands }, inventory] = await Promise.all([
    loadCart(books, basketOf(edited)),
    books.stock.load(drawsOn),
  ]);
  const shortage = inventory.shortage(stockDemands.filter(({ sku }) => drawsOn.includes(sku)));
  if (shortage) throw shortage;
}

/** A download or a plan is sold once. Goods by measure are one line for each weighing, however many those are. */
export function refuseSecond({ state }: Ticket, product: Product): void {
  const quantities = state.items.flatMap(({ sku, measure, quantity }) =>
    sku === product.sku && !measure ? quantity : [],
  );
  const wanted = quantities.reduce((sum, quantity) => sum + quantity, 0);
  if (product.quantityHeld(wanted) < wanted) throw new NotAllowed(`${product.name} is sold one at a time.`);
}
