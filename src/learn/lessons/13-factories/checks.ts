import { NotFound, type Money } from 'vitrine-shop';
import { check, expect } from 'vitrine-shop/checks';
import { ReceiptFormats, registeredIn, type ReceiptFormat } from './solution.ts';

const blank = (): ReceiptFormat => ({ print: () => '' });

check('Two registries share nothing', () => {
  const [real, practice] = [new ReceiptFormats(), new ReceiptFormats()];
  practice.register('toy', blank);
  expect(() => practice.create('toy'), 'asking the registry that has "toy"').not.toThrow();
  expect(() => real.create('toy'), 'asking another registry for "toy"').toThrow();
});

check('An unknown name is refused, with the choices', () => {
  const formats = new ReceiptFormats();
  formats.register('narrow', blank);
  formats.register('wide', blank);
  expect(() => formats.create('narow'), 'asking for "narow"').toThrow(NotFound);
  expect(() => formats.create('narow'), 'asking for "narow"').toThrow(/narrow.*wide/);
});

check('A decorated class is registered, and made afresh each time', () => {
  const formats = new ReceiptFormats();
  @registeredIn(formats, 'plain')
  class PlainReceipt implements ReceiptFormat {
    print(total: Money): string {
      return `Total ${total}`;
    }
  }
  expect(() => formats.create('plain'), 'asking for the decorated format').not.toThrow();
  expect(formats.create('plain'), 'the object that is made').toBeInstanceOf(PlainReceipt);
  expect(formats.create('plain'), 'a second object').not.toBe(formats.create('plain'));
});
