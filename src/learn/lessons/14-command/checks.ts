import { AddToCart, CartHistory, SetQuantity, ShoppingCart, type CartCommand } from 'vitrine-shop';
import { check, expect, samples, type Sample } from 'vitrine-shop/checks';
import { AllOf } from './solution.ts';

const contentsOf = (cart: ShoppingCart): string[] => [...cart].map((line) => `${line.quantity} × ${line.product.name}`);

interface Trial {
  cart: ShoppingCart;
  commands: CartCommand[];
  story: string;
  before: string[];
  after: string[];
}

/** A cart and some edits of it. There are few products, so that edits often meet. */
function trial(any: Sample, edits: number): Trial {
  const products = any.products(3);
  const lines = any.someOf(products, any.integer(0, 2)).map((product) => ({ product, quantity: any.integer(1, 5) }));
  const commands = Array.from({ length: edits }, () =>
    any.oneOf([
      new AddToCart(any.oneOf(products), any.integer(1, 5)),
      new SetQuantity(any.oneOf(products), any.integer(0, 5)),
    ]),
  );
  const [cart, edited] = [new ShoppingCart('USD', lines), new ShoppingCart('USD', lines)];
  for (const command of commands) command.applyTo(edited);
  const words = commands.map(
    (one) => `${one instanceof AddToCart ? 'add' : 'set'} ${one.quantity} ${one.product.name}`,
  );
  const story = `[${contentsOf(cart).join(', ')}] after: ${words.join(', ') || 'no edits'}`;
  return { cart, commands, story, before: contentsOf(cart), after: contentsOf(edited) };
}

const trials = (): Trial[] => samples(21).map((any, index) => trial(any, (index + 2) % 7));

check('The commands are applied in order, each time that it is used', () => {
  for (const { cart, commands, story, after } of trials()) {
    const [all, twin] = [new AllOf(commands), new ShoppingCart('USD', cart)];
    all.applyTo(cart);
    expect(contentsOf(cart), story).toEqual(after);
    all.applyTo(twin);
    expect(contentsOf(twin), `a second cart ${story}`).toEqual(after);
  }
});

check('The command that it returns takes them all back', () => {
  for (const { cart, commands, story, before, after } of trials()) {
    const undo = new AllOf(commands).applyTo(cart);
    expect(contentsOf(cart), story).toEqual(after);
    undo.applyTo(cart);
    expect(contentsOf(cart), `${story}; and the undo`).toEqual(before);
  }
});

check('The shop’s own history undoes and redoes it in one step, even inside another', async () => {
  for (const { cart, commands, story, before, after } of trials()) {
    const history = new CartHistory((command) => command.applyTo(cart));
    await history.perform(new AllOf([new AllOf(commands.slice(0, 2)), ...commands.slice(2)]));
    for (const round of ['an', 'another']) {
      await history.undo();
      expect(contentsOf(cart), `${story}; and ${round} undo`).toEqual(before);
      await history.redo();
      expect(contentsOf(cart), `${story}; and ${round} undo and redo`).toEqual(after);
    }
  }
});
