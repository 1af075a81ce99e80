import { Notification, NotificationService, type Priority } from 'vitrine-shop';
import { check, expect } from 'vitrine-shop/checks';
import { openPracticeShop } from 'vitrine-shop/practice';
import { ChatChannel, type ChatRoom } from './solution.ts';

class RecordingRoom implements ChatRoom {
  readonly posts: string[] = [];

  post(text: string): void {
    this.posts.push(text);
  }
}

const news = (priority: Priority = 'normal'): Notification =>
  new Notification({ id: '1', at: '', recipient: { inbox: 'seller' }, subject: 'Order 7', body: '2 × Mug', priority });

check('Each channel posts to the room that it was given', async () => {
  const [mine, yours] = [new RecordingRoom(), new RecordingRoom()];
  const channel = new ChatChannel(mine);
  new ChatChannel(yours);
  await channel.send(news());
  expect(mine.posts, 'the posts in its room').toEqual(['Order 7: 2 × Mug']);
  expect(yours.posts, 'the posts in another channel’s room').toEqual([]);
});

check('Urgent news calls everyone', async () => {
  const room = new RecordingRoom();
  await new ChatChannel(room).send(news('urgent'));
  expect(room.posts, 'the posts').toEqual(['@everyone Order 7: 2 × Mug']);
});

check('The service hears when the room is down', async () => {
  const brokenRoom = {
    post(): void {
      throw new Error('The chat service is down.');
    },
  };
  const service = new NotificationService([new ChatChannel(brokenRoom)]);
  expect(await service.send(news()), 'the service’s report of what worked').toEqual({ chat: false });
});

check('Added to a running shop, it hears of the next order', async () => {
  const shop = await openPracticeShop();
  const room = new RecordingRoom();
  await shop.checkout({ items: [{ sku: 'BOOK-050', quantity: 1 }], payment: { method: 'cash' } });
  shop.notifications.addChannel(new ChatChannel(room));
  await shop.checkout({ items: [{ sku: 'BOOK-051', quantity: 1 }], payment: { method: 'cash' } });
  await shop.catchUp();
  expect(room.posts.length, 'the number of posts').toBe(1);
  expect(room.posts[0], 'the post').toContain('Weekly Planner');
});
