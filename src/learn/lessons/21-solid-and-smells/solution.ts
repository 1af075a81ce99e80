import { Money, type CartLine, type ShippingPolicy } from 'vitrine-shop';

export function receiptFor(
  lines: readonly CartLine[],
  shipping: ShippingPolicy,
  notes: readonly string[] = [],
): string[] {
  const subtotal = Money.sum(
    lines.map((line) => line.total),
    'USD',
  );
  const postage = postageFor(lines, subtotal, shipping);
  const byName = lines.toSorted((a, b) =>
    a.product.name.localeCompare(b.product.name),
  );
  return [
    ...byName.map(
      (line) => `${line.quantity} × ${line.product.name}: ${line.total}`,
    ),
    `Shipping: ${postage}`,
    `Total: ${subtotal.plus(postage)}`,
    ...notes,
    'Thank you',
  ];
}

function postageFor(
  lines: readonly CartLine[],
  orderValue: Money,
  shipping: ShippingPolicy,
): Money {
  if (lines.length === 0) return Money.zero('USD');
  const units = lines.reduce((sum, line) => sum + line.quantity, 0);
  const weights = lines.map((line) =>
    line.product.shippingWeight(line.quantity),
  );
  return shipping.costOf({
    units,
    weightKg: weights.reduce((sum, weight) => sum.plus(weight)),
    orderValue,
  });
}
