import type { ShopEvent } from 'vitrine-shop';
import { check, errorOf, expect, samples } from 'vitrine-shop/checks';
import { EventBus } from './solution.ts';

const EVENTS: ShopEvent[] = ['order-placed', 'order-shipped', 'refund'];
const STAFF = ['packer', 'accounts', 'manager', 'courier', 'greeter'];

check('Listeners hear their own event, oldest first, every time', () => {
  for (const any of samples(6)) {
    const [bus, heard] = [new EventBus(), [] as string[]];
    const staff = any.someOf(STAFF).map((name) => ({ name, event: any.oneOf(EVENTS) }));
    for (const { name, event } of staff) bus.on(event, (id) => heard.push(`${name} ${id}`));
    for (const [round, event] of [...EVENTS, ...EVENTS].entries()) {
      const id = `ORD-${any.digits(2)}`;
      bus.publish(event, id);
      expect(heard.splice(0), `who heard of the ${round < EVENTS.length ? 'first' : 'second'} '${event}'`).toEqual(
        staff.filter((one) => one.event === event).map(({ name }) => `${name} ${id}`),
      );
    }
  }
});

check('An event that nobody listens to is no error, and no other bus hears it', () => {
  const heard: string[] = [];
  new EventBus().on('refund', (id) => heard.push(id));
  expect(() => new EventBus().publish('refund', 'ORD-1'), 'publishing to nobody').not.toThrow();
  expect(heard, 'what a listener on another bus heard').toEqual([]);
});

check('Leaving ends that one subscription, even if it is done twice', () => {
  for (const any of samples(4)) {
    const [bus, heard] = [new EventBus(), [] as string[]];
    const subscriptions = STAFF.map((name) => {
      const listener = (): unknown => heard.push(name);
      bus.on('renewal', listener);
      return { name, leave: bus.on('refund', listener) };
    });
    let staying = STAFF;
    for (const { name, leave } of any.someOf(subscriptions)) {
      staying = staying.filter((other) => other !== name);
      for (const times of ['once', 'twice']) {
        leave();
        bus.publish('refund', 'ORD-1');
        expect(heard.splice(0), `who heard, after ${name} left ${times}`).toEqual(staying);
      }
    }
    bus.publish('renewal', 'ORD-2');
    expect(heard, 'who heard another event, which nobody had left').toEqual(STAFF);
  }
});

check('A listener may leave while it is being called', () => {
  const [bus, heard] = [new EventBus(), [] as string[]];
  const leave = bus.on('refund', () => {
    heard.push('packer');
    leave();
  });
  bus.on('refund', () => heard.push('accounts'));
  bus.publish('refund', 'ORD-1');
  bus.publish('refund', 'ORD-2');
  expect(heard, 'who heard two refunds, when packer left during the first').toEqual(['packer', 'accounts', 'accounts']);
});

check('A listener that throws stops nobody', async () => {
  for (const failing of [['packer'], ['accounts', 'greeter']]) {
    const [bus, heard] = [new EventBus(), [] as string[]];
    for (const name of STAFF) {
      bus.on('refund', () => {
        heard.push(name);
        if (failing.includes(name)) throw new Error('This one is meant to fail.');
      });
    }
    for (const id of ['ORD-1', 'ORD-2']) {
      await errorOf(() => bus.publish('refund', id));
      expect(heard.splice(0), `who heard of ${id}, when ${failing.join(' and ')} threw`).toEqual(STAFF);
    }
  }
});
