import type { CartItem } from '../../domain/cart/cart-item.ts';
import type { CartLine } from '../../domain/cart/cart-line.ts';
import { Money } from '../../domain/money/money.ts';
import type { LinkLine } from '../../domain/online/link-values.ts';
import type { OrderRequest } from '../../domain/online/order-request.ts';
import { CodeRefused } from '../../domain/pricing/promotion.ts';
import type { Quote } from '../../domain/pricing/quote.ts';
import { handoversOffered } from '../../domain/settings/policies.ts';
import { NotAllowed, ShopError } from '../../domain/shared/errors.ts';
import { Inventory, scaleDemands } from '../../domain/stock/inventory.ts';
import { loadBasket, loadCart, loadCode, type Basket } from '../checkout/basket.ts';
import type { Books } from '../ports/store.ts';
import { canBeOrderedOnline } from './selection.ts';

export interface ReviewedLine {
  readonly asked: LinkLine;
  readonly name: string;
  /** How many the shop can supply. */
  readonly quantity: number;
  /** Why that is fewer than were asked for. */
  readonly problem?: ShopError;
  /** What the whole line cost for the visitor, and what it costs today. */
  readonly was: Money;
  readonly now?: Money;
}

/** A request, priced again from the seller's own books. */
export interface RequestReview {
  readonly lines: readonly ReviewedLine[];
  /** What can be supplied, with the code if it applies. */
  readonly basket: Basket;
  /** Absent when nothing can be supplied. */
  readonly quote?: Quote;
  readonly codeProblem?: CodeRefused;
  readonly ships: boolean;
}

/** Only these fields of a link's line reach the books. Its amount never does. */
const itemOf = ({ sku, quantity, measure, modifiers }: LinkLine): CartItem => ({ sku, quantity, measure, modifiers });

export async function reviewRequest(books: Books, request: OrderRequest): Promise<RequestReview> {
  const { currency } = books.settings;
  if (request.currency !== currency) {
    throw new NotAllowed(
      `This request is in ${request.currency}, and the shop now sells in ${currency}. Publish again, and ask for a new one.`,
    );
  }
  const lines = await reviewLines(books, request);
  const items = lines
    .filter(({ quantity }) => quantity > 0)
    .map(({ asked, quantity }) => itemOf({ ...asked, quantity }));
  const offered = handoversOffered(books.settings);
  const handover = offered.includes(request.handover) ? request.handover : offered[0];
  const basket = { items, handover, email: request.email };
  if (items.length === 0) return { lines, basket, ships: false };

  const { cart, pricing, offers } = await loadBasket(books, basket);
  const ships = cart.requiresShipping && handover === 'ship';
  if (cart.requiresShipping && handover !== request.handover) {
    const way = request.handover === 'ship' ? 'shipping' : 'collection';
    throw new NotAllowed(
      `This request asks for ${way}, which is now switched off in Settings. Switch it on, or publish again and ask for a new request.`,
    );
  }
  try {
    const code = request.code ? await loadCode(books, request.code) : undefined;
    return { lines, ships, basket: { ...basket, code: request.code }, quote: pricing.quote(cart, { ...offers, code }) };
  } catch (error) {
    if (!(error instanceof CodeRefused)) throw error;
    return { lines, ships, basket, quote: pricing.quote(cart, offers), codeProblem: error };
  }
}

/** Earlier lines are served first. They take from a copy of the stock, so that nothing is reserved yet. */
async function reviewLines(books: Books, request: OrderRequest): Promise<ReviewedLine[]> {
  const loaded: (CartLine | ShopError)[] = [];
  for (const asked of request.lines) loaded.push(await loadLine(books, asked));
  const catalog = await books.products.load(request.lines.map(({ sku }) => sku));
  const counts = [...catalog].flatMap(({ stockDemands }) => stockDemands.map(({ sku }) => sku));
  const stock = await books.stock.load(counts);
  const left = new Inventory(counts.map((sku) => [sku, stock.balanceOf(sku)]));

  return request.lines.map((asked, at) => {
    const line = loaded[at]!;
    const known = {
      asked,
      name: catalog.find(asked.sku)?.name ?? asked.sku,
      was: Money.of(asked.amount, request.currency),
    };
    if (line instanceof ShopError) return { ...known, quantity: 0, problem: line };
    const problem = left.shortage(line.stockDemands);
    const limited = line.unitDemands.filter(({ backorder }) => !backorder);
    const quantity = problem ? Math.max(0, left.unitsFor(limited) ?? 0) : line.quantity;
    if (quantity > 0) left.reserve(scaleDemands(line.unitDemands, quantity), request.id, books.now);
    return { ...known, quantity, problem, now: line.total };
  });
}

/** The line at today's price, or the reason why it cannot be sold. */
async function loadLine(books: Books, asked: LinkLine): Promise<CartLine | ShopError> {
  try {
    const [line] = await loadCart(books, { items: [itemOf(asked)] });
    const { product } = line!;
    if (!product.isForSale) return new NotAllowed(`${product.name} is no longer for sale.`);
    return canBeOrderedOnline(product) ? line! : new NotAllowed(`${product.name} cannot be ordered from the site.`);
  } catch (error) {
    if (error instanceof ShopError) return error;
    throw error;
  }
}

/** A sentence for each reason why the order would not be what the visitor saw. */
export function changesSince(request: OrderRequest, { lines, quote, codeProblem }: RequestReview): string[] {
  const ofLines = lines.flatMap(({ name, asked, quantity, problem, was, now }) => [
    ...(problem
      ? [`${problem.message} ${quantity > 0 ? `They asked for ${asked.quantity}.` : 'It is left out.'}`]
      : []),
    ...(quantity > 0 && now && !now.equals(was) ? [`${name} was ${was}, and is now ${now}.`] : []),
  ]);
  if (!quote) return ofLines;
  const charge = (name: 'discount' | 'shipping' | 'tax', words: string): string[] =>
    quote[name].equals(request.totals[name])
      ? []
      : [`${words} was ${request.totals[name]}, and is now ${quote[name]}.`];
  const usesCode = request.code !== undefined && quote.offer?.code === request.code;
  const changes = [
    ...ofLines,
    ...(codeProblem ? [`Their code is not taken off. ${codeProblem.message}`] : []),
    ...(usesCode ? [`Their code ${request.code} takes off ${quote.discount}.`] : charge('discount', 'The discount')),
    ...charge('shipping', 'Shipping'),
    ...charge('tax', 'Tax'),
  ];
  const isUnexplained = changes.length === 0 && !quote.total.equals(request.totals.total);
  return isUnexplained ? ['That total does not follow from the prices. The link may have been altered.'] : changes;
}
