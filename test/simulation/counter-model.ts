// The counter's rules written a second time, in whole cents and grams, with none of the shop's code.
import { divide, spread, sum } from './model.ts';

export const MENU = {
  LATTE: { cents: 320, rate: 20, cost: 70, modifiers: ['Extras'], stock: 60 },
  BEANS: { cents: 2890, rate: 0, cost: 1400, soldBy: 'kg', stock: 12 },
  DISH: { cents: 3522, rate: 20, stock: 20 },
  BOOK: { cents: 1203, rate: 7, stock: 30 },
};
export const EXTRAS = { Oat: 40, Shot: 65, Syrup: 33 };
export const CASH_STEP = 5;

export const roundCash = (amount) => divide(amount, CASH_STEP) * CASH_STEP;

/** Each line's paid amount and cost, and the total and tax, where prices include tax. */
export function priceAtCounter({ lines: wanted, percentOff = 0, isExempt }) {
  const lines = [];
  for (const line of wanted) {
    const key = JSON.stringify([line.sku, [...(line.extras ?? [])].sort(), line.price]);
    const same = !line.grams && lines.find((earlier) => earlier.key === key);
    if (same) same.quantity += line.quantity;
    else lines.push({ ...line, key });
  }
  const measured = (amount, { grams = 1000 }) => divide(amount * grams, 1000);
  const amounts = lines.map((line) => {
    const unit = (line.price ?? MENU[line.sku].cents) + sum(line.extras ?? [], (name) => EXTRAS[name]);
    return measured(unit * line.quantity, line);
  });
  const discounts = spread(divide(sum(amounts) * percentOff, 100), amounts);
  lines.forEach((line, i) => {
    const { cost } = MENU[line.sku];
    Object.assign(line, { paid: amounts[i] - discounts[i], cost: cost && measured(cost, line) });
  });
  const paidAt = (rate) => sum(lines, ({ sku, paid }) => (MENU[sku].rate === rate ? paid : 0));
  const tax = isExempt ? 0 : sum([20, 7], (rate) => divide(paidAt(rate) * rate, 100 + rate));
  return { lines, tax, total: sum(lines, ({ paid }) => paid) };
}
