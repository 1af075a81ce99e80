import { check, expect } from 'vitrine-shop/checks';
import { EventBus } from './solution.ts';

check('Listeners hear their own event, oldest first', () => {
  const bus = new EventBus();
  const heard: string[] = [];
  bus.on('order-placed', (id) => heard.push(`packer ${id}`));
  bus.on('refund', (id) => heard.push(`refunds ${id}`));
  bus.on('order-placed', (id) => heard.push(`accounts ${id}`));
  bus.publish('order-placed', 'ORD-1');
  expect(heard, 'who heard of a placed order').toEqual(['packer ORD-1', 'accounts ORD-1']);
});

check('An event that nobody listens to is no error', () => {
  expect(() => new EventBus().publish('refund', 'ORD-1'), 'publishing to nobody').not.toThrow();
});

check('One listener can leave, and the others stay', () => {
  const bus = new EventBus();
  const heard: string[] = [];
  const leave = bus.on('refund', () => heard.push('left'));
  bus.on('refund', () => heard.push('stayed'));
  leave();
  bus.publish('refund', 'ORD-1');
  expect(heard, 'who heard').toEqual(['stayed']);
});

check('A listener that throws stops nobody', () => {
  const bus = new EventBus();
  const heard: string[] = [];
  bus.on('refund', () => {
    throw new Error('This one is meant to fail.');
  });
  bus.on('refund', () => heard.push('second'));
  expect(() => bus.publish('refund', 'ORD-1'), 'publishing').not.toThrow();
  expect(heard, 'who heard').toEqual(['second']);
});
