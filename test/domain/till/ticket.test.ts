import { expect, test } from 'vitest';
import { Ticket } from '../../../src/domain/till/ticket.ts';

const latte = (id, modifiers?) => ({ id, sku: 'LATTE', quantity: 1, modifiers });
const linesOf = (ticket) => ticket.state.items.map(({ id, quantity }) => `${id} × ${quantity}`);

test('the same choices join a line, and other choices make another', () => {
  const ticket = Ticket.blank('key');
  for (const item of [latte('a'), latte('b', ['Milk: Oat']), latte('c')]) ticket.add(item);
  expect(linesOf(ticket)).toEqual(['a × 2', 'b × 1']);
  expect(ticket.quantityOf('LATTE')).toBe(3);
});

test('a line that is changed to be like another takes it in', () => {
  const ticket = Ticket.blank('key');
  for (const item of [latte('a'), latte('b', ['Milk: Oat'])]) ticket.add(item);
  ticket.replace(latte('b'));
  expect(linesOf(ticket)).toEqual(['b × 2']);
});

test('equal weighings stay apart, and each is removed by its own id', () => {
  const ticket = Ticket.blank('key');
  for (const id of ['a', 'b']) ticket.add({ id, sku: 'BEANS', quantity: 1, measure: '0.25' });
  ticket.remove('a');
  ticket.remove('a');
  expect(linesOf(ticket)).toEqual(['b × 1']);
});

test('the lines of a ticket from an earlier release get ids', () => {
  const wrap = { name: 'Wrap', amount: '1.00' };
  const ticket = new Ticket({ key: 'key', items: [{ sku: 'MUG', quantity: 2 }], customAmounts: [wrap, wrap] });
  expect(new Set(ticket.lineIds).size).toBe(3);
  expect(new Ticket(ticket.state).lineIds).toEqual(ticket.lineIds);
});

test('catching up tells listeners only when something has changed', () => {
  const [open, stored] = [Ticket.blank('key'), Ticket.blank('key')];
  const counts = [];
  open.subscribe(({ unitCount }) => counts.push(unitCount));
  open.catchUp(stored);
  stored.add(latte('a'));
  open.catchUp(stored);
  expect(counts).toEqual([0, 1]);
});

test.each([{ name: 'Window' }, { tip: '1.00' }, { exempt: { reason: 'Export' } }])(
  'a ticket with no goods but with %j still needs clearing',
  (left) => {
    const blank = Ticket.blank('till-1');
    expect([blank.isFresh, new Ticket({ ...blank.state, ...left }).isFresh]).toEqual([true, false]);
  },
);
