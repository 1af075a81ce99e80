import { expect, test } from 'vitest';
import { cutForSms } from '../../src/adapters/mailbox-channels.ts';
import { Notification, NotificationService } from '../../src/domain/vitrine.ts';
import { now } from '../support/domain.ts';

const notification = new Notification({
  id: '1',
  at: now.at,
  recipient: { inbox: 'guest' },
  subject: 'Hello',
  body: '',
});

function fakeChannel(name) {
  const sent = [];
  return { name, sent, send: (one) => void sent.push(one.subject) };
}

test('it sends through the named channels, or all of them', async () => {
  const [email, sms] = [fakeChannel('email'), fakeChannel('sms')];
  const service = new NotificationService([email, sms]);
  expect(await service.send(notification, ['sms'])).toEqual({ sms: true });
  expect(await service.send(notification)).toEqual({ email: true, sms: true });
  expect([email.sent.length, sms.sent.length]).toEqual([1, 2]);
});

test('an unknown or failing channel reports false and stops no other', async () => {
  const broken = { name: 'broken', send: () => Promise.reject(new Error('Down')) };
  const service = new NotificationService([broken, fakeChannel('email')]);
  expect(await service.send(notification, ['broken', 'fax', 'email'])).toEqual({
    broken: false,
    fax: false,
    email: true,
  });
});

test('it gains and loses channels while running', async () => {
  const service = new NotificationService([fakeChannel('email')]);
  service.addChannel(fakeChannel('chat'));
  service.removeChannel('email');
  expect(await service.send(notification)).toEqual({ chat: true });
});

test.each(['x', '😀', '🇵🇹', '👩‍👩‍👧', 'e\u0301'])(
  'an SMS is cut after its 160th character, even when that is %s',
  (last) => {
    expect(cutForSms(`${'a'.repeat(159)}${last} and more`)).toBe(`${'a'.repeat(159)}${last}`);
  },
);
