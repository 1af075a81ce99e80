import { expect, test } from 'vitest';
import { OutboxSender } from '../../src/app/messages/outbox-sender.ts';
import { OrderDesk } from '../../src/app/office/order-desk.ts';
import { buy, DECLINED, items, shopWith } from '../support/shops.ts';

/** A demo shop whose push channel works, with a way to ask which channels have carried a subject. */
async function listeningShop(settings = {}) {
  const shop = await shopWith([{ sku: 'MUG', price: '10.00', stock: 5 }], { kind: 'demo', settings });
  const context = await shop.salesContext();
  const pushed = [];
  context.notifications.addChannel({
    name: 'push',
    send: ({ subject }) => void pushed.push({ subject, channel: 'push' }),
  });
  async function channelsOf(words) {
    await shop.catchUp();
    const all = [...pushed, ...(await shop.context.store.read((books) => books.messages.all()))];
    return all
      .filter(({ subject }) => subject.includes(words))
      .map(({ channel }) => channel)
      .sort();
  }
  return { shop, context, channelsOf };
}

test('each event goes to its own channels', async () => {
  const { shop, context, channelsOf } = await listeningShop();
  const order = await buy(shop, { MUG: 2 });
  await new OrderDesk(context).ship(order.id, 'TRACK-1');
  await shop.refund(order.id, items({ MUG: 1 }));
  await buy(shop, { MUG: 1 }, { payment: DECLINED }).catch(() => undefined);

  expect(await channelsOf('Thank you')).toEqual(['email', 'in-app']);
  expect(await channelsOf('on its way')).toEqual(['email', 'push', 'sms']);
  expect(await channelsOf('failed')).toEqual(['email', 'in-app', 'push', 'sms']);
  expect(await channelsOf('refunded')).toEqual(['in-app']);
  expect(await channelsOf('running low')).toEqual(['in-app']);
  expect((await shop.mailboxes.messages('guest')).find(({ subject }) => subject.includes('failed')).priority).toBe(
    'urgent',
  );
  expect((await shop.mailboxes.messages('sent')).some(({ body }) => body.includes('TRACK-1'))).toBe(true);
});

test('the seller can reroute an event and switch a channel off', async () => {
  const { shop, channelsOf } = await listeningShop({ routing: { 'low-stock': ['sms'] }, mutedChannels: ['email'] });
  await buy(shop, { MUG: 3 });
  expect([await channelsOf('Thank you'), await channelsOf('running low')]).toEqual([['in-app'], ['sms']]);
});

test('a failing channel stops neither the order nor the others, and can be tried again', async () => {
  const { shop, context, channelsOf } = await listeningShop();
  context.faults.setFailing('email', true);
  expect((await buy(shop, { MUG: 1 })).status).toBe('paid');
  expect(await channelsOf('Thank you')).toEqual(['in-app']);

  const outbox = new OutboxSender(context);
  context.faults.setFailing('email', false);
  await outbox.retry((await outbox.undelivered())[0].notification.id);
  expect([await channelsOf('Thank you'), await outbox.undelivered()]).toEqual([['email', 'in-app'], []]);
});

test('the inbox counts what is unread', async () => {
  const { shop } = await listeningShop();
  await buy(shop, { MUG: 1 });
  await shop.catchUp();
  expect(await shop.mailboxes.unreadCount('guest')).toBe(1);
  await shop.mailboxes.markAllRead('guest');
  expect(await shop.mailboxes.unreadCount('guest')).toBe(0);
});
