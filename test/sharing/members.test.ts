import { describe, expect, test } from 'vitest';
import { SellerLock } from '../../src/app/office/seller-lock.ts';
import { StaffDesk } from '../../src/app/people/staff-desk.ts';
import { idOf, invoicesOf, joined, ownShop, sell, sendFile } from './devices.ts';

const lockOf = (shop) => new SellerLock(shop.context.store, async (pin, salt) => `${salt}/${pin}`);
const staffOf = (shop) => new StaffDesk(shop.context.store);
const sellAtTill = (shop) => sell(shop, { channel: 'till' });

describe('devices', () => {
  test('each gets a letter and a name of its own, from the main device alone', async () => {
    const main = await ownShop();
    const helper = await joined(main);
    await main.invite('Laptop');
    await expect(main.invite(' laptop')).rejects.toThrow('There is a device called laptop already.');
    await expect(main.invite('')).rejects.toThrow('Enter the device’s name.');
    await expect(helper.invite('Another')).rejects.toThrow('Only the main device');
    await sendFile(helper, main);
    expect(await main.sharing.listDevices()).toMatchObject([
      { name: 'First device', letter: '', isMain: true, isThis: true },
      { name: 'Stall phone', letter: 'B', hasJoined: true },
      { name: 'Laptop', letter: 'C', hasJoined: false },
    ]);
  });

  test('a removed device loses none of its sales, takes in nothing more, and can then leave', async () => {
    const main = await ownShop();
    const helper = await joined(main);
    await sell(helper);
    await main.sharing.devices.remove(await idOf(helper));
    await sendFile(main, helper);
    await expect(sendFile(main, helper)).rejects.toThrow('This device was removed');
    await expect(helper.sharing.leave()).rejects.toThrow('1 sale is only on this device.');
    await sendFile(helper, main);
    await sell(main);
    await expect(sendFile(main, helper)).rejects.toThrow('This device was removed');
    await helper.sharing.leave();
    expect(await invoicesOf(main)).toEqual(['INV-000001', 'INV-B-000001']);
    expect(await invoicesOf(helper)).toEqual(['INV-B-000001']);
  });

  test('a locked-out device can neither read nor send, and the others scan again and keep their sales', async () => {
    const main = await ownShop();
    const [lost, helper] = [await joined(main, 'Lost phone'), await joined(main)];
    await sell(helper);
    await main.sharing.lockOut(await idOf(lost));
    await expect(sendFile(lost, main)).rejects.toThrow('old key');
    await expect(sendFile(main, lost)).rejects.toThrow('new key');
    const relabelled = (await (await main.exportChanges()).text()).replace(/^(Vitrine changes 1 \S+) 2/, '$1 1');
    await expect(lost.importChanges(new Blob([relabelled]))).rejects.toThrow('altered or damaged');

    await helper.join(await main.sharing.linkFor(await idOf(helper)));
    await expect(helper.join(helper.link)).rejects.toThrow('old key');
    await sendFile(helper, main);
    expect(await invoicesOf(main)).toEqual(['INV-C-000001']);
  });

  test('the main role is handed over, or taken', async () => {
    const main = await ownShop();
    const helper = await joined(main);
    const roles = async () => [(await main.sharing.standing()).isMain, (await helper.sharing.standing()).isMain];
    await expect(main.sharing.devices.handOverMain(await idOf(helper))).rejects.toThrow('has not been heard from');
    await sendFile(helper, main);
    await main.sharing.devices.handOverMain(await idOf(helper));
    await sendFile(main, helper);
    expect(await roles()).toEqual([false, true]);
    await main.sharing.devices.takeMain();
    await sendFile(main, helper);
    expect(await roles()).toEqual([true, false]);
  });

  test('a device cannot leave with sales that no other has, nor restore before it has left', async () => {
    const main = await ownShop();
    const helper = await joined(main);
    const backup = await helper.exportBackup();
    await sell(helper);
    await expect(helper.restoreBackup(backup)).rejects.toThrow('Leave');
    await sendFile(helper, main);
    await expect(helper.sharing.leave()).rejects.toThrow('1 sale is only on this device.');
    await expect(main.sharing.leave()).rejects.toThrow('This is the main device.');
    await sendFile(main, helper);
    await helper.sharing.leave();

    expect(await invoicesOf(helper)).toEqual(['INV-B-000001']);
    await expect(helper.exportChanges()).rejects.toThrow('This shop is not shared.');
    await helper.restoreBackup(backup);
    expect(await helper.orders()).toEqual([]);
  });
});

test('a device that is cut off while it leaves has either left or not, and can try again', async () => {
  for (let [failing, hasLeft] = [1, false]; !hasLeft; failing += 1) {
    const helper = await joined(await ownShop());
    let writes = 0;
    helper.device.beforeWrite = async () => {
      if (++writes >= failing) throw new Error('The tab was closed.');
    };
    hasLeft = await helper.sharing.leave().then(
      () => true,
      () => false,
    );
    helper.device.beforeWrite = async () => undefined;
    if (await helper.sharing.standing()) await helper.sharing.leave();
    const left = ({ member, documents }) => Promise.all([member, documents.idsStartingWith('shar')]);
    expect(await helper.context.store.read(left)).toEqual([undefined, []]);
  }
});

describe('people', () => {
  test('a sale records the person, and in a shared shop the device too', async () => {
    const main = await ownShop();
    expect((await sellAtTill(main)).terms.servedBy).toBeUndefined();
    await staffOf(main).sellAs('Ana');
    await staffOf(main).sellAs(' ana ');
    expect((await sellAtTill(main)).terms.servedBy).toEqual({ person: 'Ana' });

    const helper = await joined(main);
    await staffOf(helper).sellAs('Ben');
    const { id } = await sellAtTill(helper);
    await sendFile(helper, main);
    const sold = (await main.orders()).find((order) => order.id === id);
    expect(sold.terms.servedBy).toEqual({ device: 'Stall phone', person: 'Ben' });
    expect((await sell(helper)).terms.servedBy).toEqual({ device: 'Stall phone' });
    expect((await main.refund(id, [{ sku: 'MUG', quantity: 1 }])).servedBy).toEqual({
      device: 'First device',
      person: 'Ana',
    });
  });

  test('a joined phone has the owner’s PIN, and follows when it is changed or removed', async () => {
    const main = await ownShop();
    const lock = lockOf(main);
    await lock.setPin('1234', '1234');
    const helper = await joined(main);
    expect(await lockOf(helper).state()).toBe('locked');
    expect((await staffOf(helper).current()).isWithHelper).toBe(true);
    await lockOf(helper).approve('1234');

    await lock.setPin('5678', '5678');
    await sendFile(main, helper);
    await expect(lockOf(helper).approve('1234')).rejects.toThrow('That is not the PIN.');
    await lock.removePin();
    await sendFile(main, helper);
    expect(await lockOf(helper).state()).toBe('no-pin');
  });

  test('a helper needs a PIN to be kept out, and a customer does not get the helper’s till', async () => {
    const shop = await ownShop();
    const lock = lockOf(shop);
    await expect(lock.handToHelper()).rejects.toThrow('Set a PIN first');
    await lock.setPin('1234', '1234');
    await lock.handToHelper();
    expect([await lock.state(), (await staffOf(shop).current()).isWithHelper]).toEqual(['locked', true]);
    await lock.lockEveryTab();
    expect((await staffOf(shop).current()).isWithHelper).toBe(false);
    await expect(lock.handToHelper()).rejects.toThrow('Enter the present PIN first.');
  });
});
