import { NotFound, type Money } from 'vitrine-shop';
import { check, errorOf, expect, samples } from 'vitrine-shop/checks';
import { ReceiptFormats, registeredIn, type ReceiptFormat } from './solution.ts';

const NAMES = ['narrow', 'wide', 'large-print', 'gift', 'kitchen', 'braille'];
const blank = (): ReceiptFormat => ({ print: () => '' });

check('Each name gives what its own factory makes', () => {
  const formats = new ReceiptFormats();
  const made = new Map<string, ReceiptFormat>();
  for (const name of NAMES) formats.register(name, () => made.set(name, blank()).get(name) ?? blank());
  for (const name of [...NAMES, ...NAMES]) {
    made.clear();
    expect(formats.create(name) === made.get(name), `whether create('${name}') gives a fresh '${name}'`).toBe(true);
  }
});

check('Two registries share nothing', () => {
  const real = new ReceiptFormats();
  real.register('till', blank);
  const practice = new ReceiptFormats();
  practice.register('toy', blank);
  expect(() => real.create('till'), "asking the first registry for its own 'till'").not.toThrow();
  expect(() => practice.create('toy'), "asking the second for its own 'toy'").not.toThrow();
  expect(() => real.create('toy'), "asking the first for 'toy'").toThrow();
  expect(() => practice.create('till'), "asking the second for 'till'").toThrow();
});

check('An unknown name is refused, with the choices', async () => {
  for (const [count, any] of samples(5).entries()) {
    const [formats, names] = [new ReceiptFormats(), any.someOf(NAMES, count)];
    for (const name of names) formats.register(name, blank);
    const error = await errorOf(() => formats.create('poster'));
    expect(error, "the error for 'poster'").toBeInstanceOf(NotFound);
    const words = (error as NotFound).message.split(/[^\w-]+/);
    expect((error as NotFound).message, 'its message').toSatisfy(
      () => NAMES.every((name) => words.includes(name) === names.includes(name)),
      `a message that lists the registered names (${names.join(', ') || 'none'}), and no others`,
    );
  }
});

check('A decorated class is registered, and made afresh each time', () => {
  const formats = new ReceiptFormats();
  const classes = NAMES.map((name) => {
    @registeredIn(formats, name)
    class Receipt implements ReceiptFormat {
      print(total: Money): string {
        return `Total ${total}`;
      }
    }
    return { name, Receipt };
  });
  for (const { name, Receipt } of classes) {
    expect(() => formats.create(name), `asking for the decorated '${name}'`).not.toThrow();
    expect(formats.create(name) instanceof Receipt, `whether create('${name}') is of that class`).toBe(true);
    expect(formats.create(name), 'a second object').not.toBe(formats.create(name));
  }
});
