import type { Product } from '../catalog/product.ts';
import { LineChoices } from './line-choices.ts';
import { ShoppingCart } from './shopping-cart.ts';

/** A cart edit as an object, so that it can be kept and run later. */
export interface CartCommand {
  /** Makes the edit, and returns the command that takes it back. */
  applyTo(cart: ShoppingCart): CartCommand;
}

export class AddToCart implements CartCommand {
  constructor(
    readonly product: Product,
    readonly quantity = 1,
    readonly choices = LineChoices.NONE,
  ) {}

  applyTo(cart: ShoppingCart): CartCommand {
    const before = new ShoppingCart(cart.currency, cart);
    const { id, choices } = cart.add(this.product, this.quantity, this.choices);
    return new SetQuantity(this.product, before.line(id)?.quantity ?? 0, -1, choices);
  }
}

export class SetQuantity implements CartCommand {
  /** `position` puts a line back where it was before it was removed. */
  constructor(
    readonly product: Product,
    readonly quantity: number,
    readonly position = -1,
    readonly choices = LineChoices.NONE,
  ) {}

  applyTo(cart: ShoppingCart): CartCommand {
    const { product, quantity, position, choices } = this;
    const lines = [...cart];
    const index = lines.findIndex(({ id }) => id === choices.lineId(product));
    const undo = new SetQuantity(product, lines[index]?.quantity ?? 0, index, choices);
    if (index < 0 && position >= 0 && quantity > 0) {
      const restored = [...lines.slice(0, position), { product, quantity, choices }, ...lines.slice(position)];
      cart.replaceWith(new ShoppingCart(cart.currency, restored));
    } else {
      cart.setQuantity(product, quantity, choices);
    }
    return undo;
  }
}

/** With an empty cart as `contents`, this empties the cart. */
export class ReplaceContents implements CartCommand {
  constructor(readonly contents: ShoppingCart) {}

  applyTo(cart: ShoppingCart): CartCommand {
    const undo = new ReplaceContents(new ShoppingCart(cart.currency, cart));
    cart.replaceWith(this.contents);
    return undo;
  }
}
