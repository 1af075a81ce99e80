import {
  Money,
  PerUnitShipping,
  WeightShipping,
  type CartLine,
  type ShippingPolicy,
} from 'vitrine-shop';

const NO_NOTES: string[] = [];

class CheckoutManager {
  subtotal = Money.zero('USD');
  postage = Money.zero('USD');
  units = 0;
  output: string[] = [];

  process(
    lines: CartLine[],
    shipping: ShippingPolicy,
    notes: string[],
  ): void {
    lines.sort((a, b) => a.product.name.localeCompare(b.product.name));
    for (const line of lines) {
      const amount = line.product.finalPrice(line.quantity);
      this.subtotal = this.subtotal.plus(amount);
      this.units += line.quantity;
      this.output.push(
        `${line.quantity} × ${line.product.name}: ${amount}`,
      );
    }
    if (lines.length > 0) {
      const weightKg = lines
        .map((line) => line.product.shippingWeight(line.quantity))
        .reduce((a, b) => a.plus(b));
      if (shipping instanceof PerUnitShipping) {
        this.postage = shipping.first.plus(
          shipping.eachFurther.times(this.units - 1),
        );
      } else if (shipping instanceof WeightShipping) {
        this.postage = shipping.base.plus(shipping.perKg.times(weightKg));
      }
    }
    this.output.push(`Shipping: ${this.postage}`);
    this.output.push(`Total: ${this.subtotal.plus(this.postage)}`);
    notes.push('Thank you');
    for (const note of notes) this.output.push(note);
  }
}

/** The receipt for some physical products, a line of text at a time. */
export function receiptFor(
  lines: CartLine[],
  shipping: ShippingPolicy,
  notes = NO_NOTES,
): string[] {
  const manager = new CheckoutManager();
  manager.process(lines, shipping, notes);
  return manager.output;
}
