import { afterEach, expect, test, vi } from 'vitest';
import { OrderDesk } from '../../src/app/office/order-desk.ts';
import { requestFrom, tools } from '../online/support.ts';
import { meet } from '../simulation/devices/device.ts';
import { amountOf, items } from '../support/shops.ts';
import { edit, kindsOn, meetAndAgree, orderOn, settleAndAgree, takingsOn, twoDevices } from './support.ts';

afterEach(() => vi.unstubAllGlobals());

const A_MONTH = 30 * 24 * 60;

/** One device publishes the shop, and a visitor asks for two mugs. */
async function aRequest() {
  const [a, b] = await twoDevices(undefined, { siteTools: tools });
  const { link } = await requestFrom(a.shop, items({ MUG: 2 }), { handover: 'collect', note: 'No bag, please' });
  await meet(a, b);
  b.wait(1);
  return [a, b, link];
}

const receive = ({ shop }, link, options = {}) => shop.receiveOrder(link, { payment: 'bank-transfer', ...options });
const markPaid = async ({ shop }, { id }) => new OrderDesk(await shop.salesContext()).markPaymentReceived(id);

test('a request that one device has accepted is the same order on the other', async () => {
  const [a, b, link] = await aRequest();
  const order = await receive(b, link);
  await meet(a, b);
  expect((await receive(a, link)).id).toBe(order.id);
  await meetAndAgree(a, b);
  expect([(await a.shop.orders()).length, await a.shop.stockOf('MUG'), await kindsOn(a)]).toEqual([1, 8, []]);
});

test.each(['10.00', '12.00'])('accepted on both, at 10.00 and then at %s, the earlier terms hold', async (price) => {
  const [a, b, link] = await aRequest();
  await edit(b, 'MUG', { price });
  const order = await receive(a, link);
  await receive(b, link, { expectedTotal: String(2 * price) });
  await meetAndAgree(a, b);
  expect((await b.shop.orders()).map(({ status, quote }) => [status, amountOf(quote.total)])).toEqual([
    ['pending', '20.00'],
  ]);
  expect([await b.shop.stockOf('MUG'), await kindsOn(b)]).toEqual([8, ['repeated']]);

  await markPaid(b, order);
  await settleAndAgree(b, a);
  expect([await takingsOn(a), await a.shop.stockOf('MUG')]).toEqual([20, 8]);
});

test.each(['once', 'on both'])('accepted %s, lapsed on one and paid on the other, the payment holds', async (how) => {
  const [a, b, link] = await aRequest();
  const order = await receive(a, link);
  await (how === 'once' ? meet(a, b) : receive(b, link));
  await markPaid(b, order);
  a.wait(A_MONTH);
  await a.shop.catchUp();
  expect([(await orderOn(a, order)).status, await a.shop.stockOf('MUG')]).toEqual(['cancelled', 10]);

  await meetAndAgree(a, b);
  expect([(await orderOn(a, order)).status, await takingsOn(a), await a.shop.stockOf('MUG')]).toEqual(['paid', 20, 8]);
  expect(await a.attention()).toContainEqual(
    expect.objectContaining({ kind: 'contradicted', text: expect.stringContaining('The payment holds') }),
  );
});

test.each(['10.00', '12.00'])(
  'lapsed on one, and then accepted at %s and paid on the other, it is paid',
  async (price) => {
    const [a, b, link] = await aRequest();
    const order = await receive(a, link);
    for (const device of [a, b]) device.wait(A_MONTH);
    await a.shop.catchUp();
    await edit(b, 'MUG', { price });
    await markPaid(b, await receive(b, link, { expectedTotal: String(2 * price) }));
    await meetAndAgree(a, b);
    expect([(await orderOn(a, order)).status, await takingsOn(a), await a.shop.stockOf('MUG')]).toEqual([
      'paid',
      2 * price,
      8,
    ]);
  },
);

test('a request that lapses on both frees its stock once, and needs no attention', async () => {
  const [a, b, link] = await aRequest();
  await receive(a, link);
  await meet(a, b);
  for (const device of [a, b]) device.wait(A_MONTH);
  await Promise.all([a.shop.catchUp(), b.shop.catchUp()]);
  await meetAndAgree(a, b);
  expect([await a.shop.stockOf('MUG'), await kindsOn(a)]).toEqual([10, []]);
});
