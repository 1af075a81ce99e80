import { expect, test } from 'vitest';
import { SellerLock } from '../../../src/app/office/seller-lock.ts';
import { PIN } from '../../../src/app/pin.ts';
import { hashPin } from '../../../src/ui/lock/hash-pin.ts';
import { shopWith, testClock } from '../../support/shops.ts';

const quickHash = async (pin, salt) => `${salt}/${Number(pin) * 7}`;

async function twoTabs(hash = quickHash) {
  const clock = testClock('2026-03-10T12:00:00Z');
  const { store } = (await shopWith([], { clock })).context;
  const [here, there] = [new SellerLock(store, hash), new SellerLock(store, hash)];
  await here.setPin('246813579', '246813579');
  return { here, there, clock, store, states: () => Promise.all([here.state(), there.state()]) };
}

test('only a salted hash is stored', async () => {
  const stored = async () => (await twoTabs(hashPin)).store.read((books) => books.documents.get(PIN));
  const [one, other] = [await stored(), await stored()];
  expect(JSON.stringify(one)).not.toContain('246813579');
  expect(one.hash).toBe(await hashPin('246813579', one.salt));
  expect(one.hash).not.toBe(other.hash);
});

test('each tab unlocks for itself, and handing over locks them all', async () => {
  const { here, there, states } = await twoTabs();
  expect(await states()).toEqual(['unlocked', 'locked']);
  await there.unlock('246813579');
  expect(await states()).toEqual(['unlocked', 'unlocked']);
  await here.lockEveryTab();
  expect(await states()).toEqual(['locked', 'locked']);
});

test('approving one deed unlocks nothing', async () => {
  const { there } = await twoTabs();
  await there.approve('246813579');
  expect(await there.state()).toBe('locked');
});

test('a locked tab can neither change nor remove the PIN', async () => {
  const { here, there, states } = await twoTabs();
  await expect(there.setPin('1111', '1111')).rejects.toThrow(/present PIN/);
  await expect(there.removePin()).rejects.toThrow(/present PIN/);
  await here.removePin();
  expect(await states()).toEqual(['no-pin', 'no-pin']);
});

test.each([
  ['123', '123', 'pin'],
  ['abcd', 'abcd', 'pin'],
  ['1234', '1235', 'repeatedPin'],
])('%s and %s is no PIN', async (pin, again, field) => {
  await expect((await twoTabs()).here.setPin(pin, again)).rejects.toMatchObject({ field });
});

test('five wrong guesses bring a wait that grows, in every tab, even for the right PIN', async () => {
  const { here, there, clock } = await twoTabs();
  for (let guess = 0; guess < 5; guess++) await expect(there.unlock('0000')).rejects.toThrow('not the PIN');
  await expect(here.approve('246813579')).rejects.toThrow('Wait 30 seconds');
  clock.set('2026-03-10T12:00:30Z');
  await expect(there.unlock('0000')).rejects.toThrow('not the PIN');
  clock.set('2020-01-01T00:00:00Z');
  await expect(there.unlock('246813579')).rejects.toThrow('Wait 60 seconds');
  clock.set('2020-01-01T00:01:00Z');
  await there.unlock('246813579');
  await expect(there.unlock('0000')).rejects.toThrow('not the PIN');
});
