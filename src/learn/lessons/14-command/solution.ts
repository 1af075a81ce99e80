import type { CartCommand, ShoppingCart } from 'vitrine-shop';

/** Several edits that count as one. */
export class AllOf implements CartCommand {
  constructor(readonly commands: readonly CartCommand[]) {}

  applyTo(cart: ShoppingCart): CartCommand {
    const opposites = this.commands.map((command) => command.applyTo(cart));
    return new AllOf(opposites.reverse());
  }
}
