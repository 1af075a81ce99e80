import { Money } from '../../domain/money/money.ts';
import { TillDay, type HandedBack } from '../../domain/till/till-day.ts';
import type { Books } from '../ports/store.ts';

// Each of these may start a new count, which a second call would not find yet. So call one of them, once, in a change.

type Amounts = readonly { readonly amount: Money; readonly inDrawer?: boolean }[];

/** Adds the cash among these amounts to the drawer. */
export async function takeIntoDrawer(books: Books, amounts: Amounts): Promise<void> {
  const cash = cashAmong(books, amounts);
  if (!cash.isZero) (await drawerOf(books)).takeIn(cash);
}

/** Takes the cash among a refund's amounts out of the drawer. */
export async function refundFromDrawer(books: Books, amounts: Amounts): Promise<void> {
  const cash = cashAmong(books, amounts);
  if (!cash.isZero) (await drawerOf(books)).payOut(cash);
}

/** Records payments that go back because their sale was never made. */
export async function recordHandedBack(books: Books, payments: readonly HandedBack[]): Promise<void> {
  if (payments.length === 0) return;
  const drawer = await drawerOf(books);
  for (const payment of payments) drawer.handBack(payment);
}

function cashAmong({ settings }: Books, amounts: Amounts): Money {
  const cash = amounts.filter(({ inDrawer }) => inDrawer).map(({ amount }) => amount);
  return Money.sum(cash, settings.currency);
}

/** The open day, or else the count that is kept between days. */
export async function drawerOf({ tillDays, settings, now }: Books): Promise<TillDay> {
  const current = await tillDays.current();
  if (current) return current;
  const betweenDays = TillDay.betweenDays(settings.currency, now);
  tillDays.add(betweenDays);
  return betweenDays;
}
