import { expect, test } from 'vitest';
import { SellerLock } from '../../../src/app/office/seller-lock.ts';
import { NotSaved } from '../../../src/app/ports/store.ts';
import { MemoryDevice, shopWithBackups } from '../../support/backups.ts';

async function onAFullDisk() {
  const [device, spare] = [new MemoryDevice(), {}];
  const shop = await shopWithBackups([], { device });
  const afterReload = () => new SellerLock(shop.context.store, async (pin) => pin, spare);
  await afterReload().setPin('1234', '1234');
  device.beforeWrite = () => Promise.reject(new NotSaved('Not saved: this device has no room left.'));
  return { shop, afterReload };
}

test('on a full disk the right PIN unlocks, and a backup can be made', async () => {
  const { shop, afterReload } = await onAFullDisk();
  const lock = afterReload();
  await expect(lock.unlock('9999')).rejects.toThrow('not the PIN');
  await lock.unlock('１２３４');
  expect(await lock.state()).toBe('unlocked');
  expect((await shop.exportBackup()).size).toBeGreaterThan(0);
});

test('a full disk gives no more guesses', async () => {
  const { afterReload } = await onAFullDisk();
  for (let i = 0; i < 5; i += 1) await expect(afterReload().unlock('9999')).rejects.toThrow('not the PIN');
  await expect(afterReload().unlock('1234')).rejects.toThrow('Too many wrong tries');
});
