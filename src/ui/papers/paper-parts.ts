import { Difference } from '../../domain/money/difference.ts';
import type { Order } from '../../domain/orders/order.ts';
import type { Refund, RefundPart } from '../../domain/orders/refund.ts';
import type { Letterhead } from '../../domain/papers/letterhead.ts';
import { amountsByRate } from '../../domain/papers/taxed-amounts.ts';
import { EXCHANGE } from '../../domain/payments/method-names.ts';
import type { Payment } from '../../domain/payments/tender.ts';
import { detailsOf, quantityInWords, unitPriceInWords } from '../../domain/pricing/line-words.ts';
import { portionsOf, type QuoteLine } from '../../domain/pricing/quote.ts';
import { formatDay, formatInstant, type Day, type Instant } from '../../domain/shared/calendar.ts';
import { isTimeZone, Moment } from '../../domain/shared/moment.ts';
import { isolated } from '../../domain/text/text-direction.ts';
import { sumsOfQuote, type Figure } from '../components/figures.ts';
import type { PaperContent, PaperLine } from './paper-content.ts';

// The parts that invoices, credit notes and requests for payment have in common.

const taxNameIn = (letterhead?: Letterhead): string => letterhead?.taxName ?? 'Tax';

export function heading(
  seller: readonly string[],
  letterhead?: Letterhead,
): Pick<PaperContent, 'seller' | 'logo' | 'colour'> {
  const { logo, colour, taxNumber } = letterhead ?? {};
  return { logo, colour, seller: taxNumber ? [...seller, withLabel(taxNumber)] : seller };
}

/** Countries have several kinds of number. A seller who names theirs, as in `ABN 51 824`, gets no second name for it. */
const withLabel = (taxNumber: string): string =>
  /^\p{L}{3,}[\s.:-]/u.test(taxNumber) ? taxNumber : `Tax no. ${taxNumber}`;

/** Only the day, where the time zone of that day is not known: another zone's time could fall on another date. */
export function dateOn(day: Day, at: Instant, letterhead?: Letterhead): string {
  const zone = letterhead?.timeZone;
  const isKnown = isTimeZone(zone) && new Moment(new Date(at), zone, String).day === day;
  return isKnown ? formatInstant(at, zone) : formatDay(day);
}

/** Where an order mixes rates, each line says which is its own. */
export function rateMarker(order: Order): (line: QuoteLine) => string[] {
  const isMixed = new Set(order.quote.lines.flatMap(portionsOf).map(({ rate }) => rate)).size > 1;
  const ratesOf = (line: QuoteLine): string[] => portionsOf(line).map(({ rate }) => `${rate}%`);
  return (line) => (isMixed ? [`at ${ratesOf(line).join(' and ')}`] : []);
}

export function soldLines(order: Order): PaperLine[] {
  const rateOf = rateMarker(order);
  return order.quote.lines.map((line) => ({
    name: line.name,
    sku: order.isCustomAmount(line.sku) ? undefined : line.sku,
    quantity: quantityInWords(line),
    amount: line.amount.format(),
    details: [...detailsOf(line).map(isolated), ...priceOf(line), ...rateOf(line)],
  }));
}

function priceOf(line: QuoteLine): string[] {
  if (line.trialDays > 0) return [`free for ${line.trialDays} days, then ${line.afterTrial ?? line.unitPrice}`];
  if (line.measure) return [unitPriceInWords(line)];
  return line.quantity > 1 ? [`${line.unitPrice} each`] : [];
}

export const sumsOf = ({ quote, progress }: Order, letterhead?: Letterhead): Figure[] =>
  sumsOfQuote(quote, progress.address !== undefined, taxNameIn(letterhead));

/** The gross amount and the tax for each rate, and why there is no tax where there is none. */
export function taxesOf(
  order: Order,
  letterhead?: Letterhead,
  refund?: Refund,
): Pick<PaperContent, 'taxName' | 'rates' | 'notes'> {
  const taxName = taxNameIn(letterhead);
  const { exemption, lines } = order.quote;
  const bearsNoTax = lines.flatMap(portionsOf).every(({ rate }) => Number(rate) === 0);
  // A seller who is outside the tax must not seem to charge it, even at 0%.
  if (bearsNoTax && !exemption && letterhead?.noTaxReason)
    return { taxName, rates: [], notes: [letterhead.noTaxReason] };

  const rates = amountsByRate(order, refund).map(({ rate, gross, tax }) => ({
    rate: rate === undefined ? 'Not taxed' : exemption ? 'Exempt' : `${rate}%`,
    net: new Difference(gross, tax).format(),
    tax: tax.format(),
    gross: gross.format(),
  }));
  return { taxName, rates, notes: exemption ? [`${taxName} exemption: ${isolated(exemption)}`] : [] };
}

export const isMoney = ({ method }: Payment | RefundPart): boolean => method !== EXCHANGE;

export const methodOf = (order: Order, part: Payment | RefundPart): string =>
  `${part.label}${order.isSimulated(part) ? ' (simulated)' : ''}`;
