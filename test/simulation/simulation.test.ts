import { afterEach, expect, test, vi } from 'vitest';
import { SimulatedGateway } from '../../src/adapters/simulated-gateway.ts';
import { OutboxSender } from '../../src/app/messages/outbox-sender.ts';
import { Inventory, PaymentResult, StoreCreditPayment, Subscription } from '../../src/domain/vitrine.ts';
import { TillDay } from '../../src/domain/till/till-day.ts';
import { StoredOrders } from '../../src/storage/repositories/stored-orders.ts';
import { UnitOfWork } from '../../src/storage/unit-of-work.ts';
import { simulate } from './simulate.ts';

afterEach(() => vi.restoreAllMocks());

test('every promise holds through random days of sales, crashes and racing tabs', async () => {
  const tally = await simulate({ operations: 1200, seed: 7 });
  for (const happened of Object.values(tally)) expect(happened).toBeGreaterThan(3);
}, 240_000);

const plant = (owner, method, bug) => vi.spyOn(owner.prototype, method).mockImplementation(bug);
const { nextNumber } = UnitOfWork.prototype;
const { renewed } = Subscription.prototype;

const BUGS = {
  'stock is not checked': ['oversold', () => plant(Inventory, 'shortage', () => undefined)],
  'the idempotency key is ignored': ['charged twice', () => plant(StoredOrders, 'withKey', async () => [])],
  'a lost answer counts as a decline': [
    'money charged differs',
    () => plant(SimulatedGateway, 'lookUp', async (request) => PaymentResult.failed(request, 'ERR', 'Lost')),
  ],
  'store credit is not given back': ['wrong balance', () => plant(StoreCreditPayment, 'giveBack', () => undefined)],
  'a number is taken twice over': [
    'numbers have a gap',
    () =>
      plant(UnitOfWork, 'nextNumber', function (series) {
        return nextNumber.call(this, series) && nextNumber.call(this, series);
      }),
  ],
  'a renewal counts for two periods': [
    'renewal',
    () =>
      plant(Subscription, 'renewed', function () {
        renewed.call(this);
        renewed.call(this);
      }),
  ],
  'what is handed back is not recorded': ['the drawer is wrong', () => plant(TillDay, 'handBack', () => undefined)],
  'the outbox is not delivered': ['notification lost', () => plant(OutboxSender, 'deliver', async () => undefined)],
};

test.each(Object.keys(BUGS))(
  'the model alone catches a planted bug: %s',
  async (name) => {
    const [brokenPromise, plantBug] = BUGS[name];
    plantBug();
    await expect(simulate({ operations: 1200, seed: 7, trustAudit: false })).rejects.toThrow(brokenPromise);
  },
  240_000,
);
