// The shop's rules written a second time, in whole cents, with none of the shop's code.

export const GOODS = {
  MUG: { cents: 1250, ships: true, rate: 8, takes: { MUG: 1 } },
  LAMP: { cents: 4999, ships: true, rate: 8, takes: { LAMP: 1 } },
  PIN: { cents: 35, ships: true, rate: 8, takes: {} },
  EBOOK: { cents: 1050, ships: false, rate: 5, takes: {} },
  CLUB: { cents: 999, ships: false, rate: 8, takes: {} },
  SET: { ships: true, parts: { MUG: 2, LAMP: 1 }, takes: { MUG: 2, LAMP: 1 } },
  KIT: { ships: true, parts: { MUG: 1, EBOOK: 1 }, takes: { MUG: 1 } },
};
export const CODES = {
  ONCE: { cents: 500, maxUses: 1 },
  FIFTH: { percent: 20, maxUses: 6 },
  ALL: { percent: 100, maxUses: 2 },
};
export const BUYERS = ['a@example.com', 'b@example.com', 'c@example.com'];
export const OPENING = { stock: { MUG: 25, LAMP: 8 }, credit: 6000, points: 300 };

export const sum = (list, valueOf = (value) => value) => list.reduce((total, one) => total + valueOf(one), 0);
export const cents = ({ amount }) => Number(amount.replace('.', ''));
export const text = (amount) => `${Math.floor(amount / 100)}.${String(amount % 100).padStart(2, '0')}`;

/** numerator / denominator, half up. */
export const divide = (numerator, denominator) => Math.floor((2 * numerator + denominator) / (2 * denominator));

export function spread(amount, weights) {
  const whole = sum(weights) || 1;
  const shares = weights.map((weight) => Math.floor((amount * weight) / whole));
  const order = weights
    .map((_, i) => i)
    .sort((a, b) => ((amount * weights[b]) % whole) - ((amount * weights[a]) % whole));
  for (const i of order.slice(0, amount - sum(shares))) shares[i] += 1;
  return shares;
}

/** What a sale costs at these prices: its total, what each line paid, and the points that it spends. */
export function price({ quantities, code, points = 0 }, prices, taxShipping) {
  const partsOf = (sku) => Object.entries(GOODS[sku].parts ?? { [sku]: 1 });
  const costsApart = (sku) => partsOf(sku).map(([part, count]) => prices[part] * count);
  const unit = (sku) => (GOODS[sku].parts ? divide(sum(costsApart(sku)) * 85, 100) : prices[sku]);
  const lines = Object.entries(quantities).map(([sku, wanted]) => {
    const quantity = GOODS[sku].ships ? wanted : 1;
    return { sku, quantity, net: unit(sku) * quantity };
  });
  const subtotal = sum(lines, ({ net }) => net);
  const offer = CODES[code];
  const off = !offer ? 0 : offer.percent ? divide(subtotal * offer.percent, 100) : Math.min(offer.cents, subtotal);
  const pointsSpent = Math.min(points, subtotal - off);
  spread(
    off + pointsSpent,
    lines.map(({ net }) => net),
  ).forEach((share, i) => (lines[i].net -= share));

  const goods = lines.flatMap((line) =>
    spread(line.net, costsApart(line.sku)).map((net, i) => ({ ...GOODS[partsOf(line.sku)[i][0]], line, net })),
  );
  const units = sum(lines, ({ sku, quantity }) => (GOODS[sku].ships ? quantity : 0));
  const shipping = units > 0 ? 599 + 150 * (units - 1) : 0;
  const parcel = taxShipping ? goods.filter(({ ships }) => ships) : [];
  const weights = parcel.map(({ net }) => (parcel.some((one) => one.net > 0) ? net : 1));
  const portions = [...goods, ...spread(shipping, weights).map((net, i) => ({ rate: parcel[i].rate, net }))];

  for (const rate of [8, 5]) {
    const taxed = portions.filter((portion) => portion.rate === rate);
    const nets = taxed.map(({ net }) => net);
    spread(divide(sum(nets) * rate, 100), nets).forEach((tax, i) => (taxed[i].tax = tax));
  }
  for (const line of lines)
    line.paid = line.net + sum(portions, (portion) => (portion.line === line ? portion.tax : 0));
  return { lines, pointsSpent, total: sum(lines, ({ net }) => net) + shipping + sum(portions, ({ tax }) => tax) };
}

/** What the people in the simulation did, and what the shop told them. */
export class Model {
  prices = Object.fromEntries(Object.entries(GOODS).flatMap(([sku, one]) => (one.cents ? [[sku, one.cents]] : [])));
  received = { ...OPENING.stock };
  /** By idempotency key: the request, the prices that it may have met, and whether it was confirmed or refused. */
  sales = new Map();
  /** Refunds that the shop confirmed: `{ orderId, id }`. */
  refunds = [];
  /** Cash and reader payments entered at the till, in cents: those that it confirmed, and those left in doubt. */
  entered = { confirmed: 0, inDoubt: 0 };
  taxShipping = false;
}
