import type { CartCommand, ShoppingCart } from 'vitrine-shop';

/** Several edits that count as one. */
export class AllOf implements CartCommand {
  constructor(readonly commands: readonly CartCommand[]) {}

  applyTo(cart: ShoppingCart): CartCommand {
    // Apply the commands, and return their opposite. This one does nothing.
    return new AllOf([]);
  }
}
