import { Notification, NotificationService, type Priority } from 'vitrine-shop';
import { check, errorOf, expect, samples, type Sample } from 'vitrine-shop/checks';
import { openPracticeShop } from 'vitrine-shop/practice';
import { ChatChannel, type ChatRoom } from './solution.ts';

class RecordingRoom implements ChatRoom {
  readonly posts: string[] = [];

  post(text: string): void {
    this.posts.push(text);
  }
}

function news(any: Sample, priority: Priority): Notification {
  const [subject, body] = [`Order ${any.integer(1, 99)}`, `${any.integer(1, 9)} × ${any.product().name}`];
  return new Notification({ id: any.digits(6), at: '', recipient: { inbox: 'seller' }, subject, body, priority });
}

const textOf = ({ subject, body }: Notification): string => `${subject}: ${body}`;

check('Each channel posts to the room that it was given', async () => {
  const [mine, yours] = [new RecordingRoom(), new RecordingRoom()];
  const channel = new ChatChannel(mine);
  new ChatChannel(yours);
  const sent = samples(3).map((any) => news(any, 'normal'));
  for (const notification of sent) await channel.send(notification);
  expect(mine.posts, 'the posts in its room').toEqual(sent.map(textOf));
  expect(yours.posts, 'the posts in another channel’s room').toEqual([]);
});

check('Urgent news calls everyone, and other news does not', async () => {
  const room = new RecordingRoom();
  const channel = new ChatChannel(room);
  for (const any of samples(2)) {
    for (const priority of ['urgent', 'high', 'normal', 'low'] as const) {
      const notification = news(any, priority);
      await channel.send(notification);
      const alarm = priority === 'urgent' ? '@everyone ' : '';
      expect(room.posts.splice(0), `the posts for ${priority} news`).toEqual([alarm + textOf(notification)]);
    }
  }
});

check('The room’s error gets through, so the service hears of it', async () => {
  const outage = new Error('The chat service is down.');
  const channel = new ChatChannel({
    post(): void {
      throw outage;
    },
  });
  for (const [index, any] of samples(2).entries()) {
    const notification = news(any, index === 0 ? 'normal' : 'urgent');
    expect(await errorOf(() => channel.send(notification)), 'the error that send throws').toBe(outage);
    const report = await new NotificationService([channel]).send(notification);
    expect(report, 'the service’s report of what worked').toEqual({ chat: false });
  }
});

check('Added to a running shop, it hears of the next order', async () => {
  const shop = await openPracticeShop({ empty: true });
  const room = new RecordingRoom();
  for (const name of ['Kettle', 'Lantern']) {
    await shop.addProduct({ type: 'physical', sku: name, name, price: '20.00' });
    await shop.checkout({ items: [{ sku: name, quantity: 1 }], handover: 'collect', payment: { method: 'cash' } });
    await shop.catchUp();
    if (name === 'Kettle') shop.notifications.addChannel(new ChatChannel(room));
  }
  expect(room.posts.join('\n'), 'the posts').toContain('Lantern');
  expect(room.posts.join('\n'), 'the posts').not.toContain('Kettle');
});
