import { assetReference } from '../../domain/catalog/asset-reference.ts';
import { Money } from '../../domain/money/money.ts';
import { Promotion } from '../../domain/pricing/promotion.ts';
import { reviseSettings, type SettingsChanges } from '../../domain/settings/revise-settings.ts';
import { OWN_SHOP_DEFAULTS, type ShopSettings } from '../../domain/settings/shop-settings.ts';
import { wholeNumber } from '../../domain/shared/checks.ts';
import { InvalidValue, NotAllowed } from '../../domain/shared/errors.ts';
import { roundModifierPrices } from '../checkout/modifier-desk.ts';
import type { Asset } from '../ports/repositories.ts';
import type { Books } from '../ports/store.ts';
import type { ShopContext } from '../shop-context.ts';

export class SettingsDesk {
  readonly #context: Pick<ShopContext, 'store' | 'kind'>;

  constructor(context: Pick<ShopContext, 'store' | 'kind'>) {
    this.#context = context;
  }

  update(changes: SettingsChanges): Promise<ShopSettings> {
    return this.#context.store.change(async (books) => {
      const isNewOwnShop = this.#context.kind === 'own' && !books.isSetUp;
      const settings = reviseSettings(isNewOwnShop ? OWN_SHOP_DEFAULTS : books.settings, changes);
      if (settings.currency !== books.settings.currency) await changeCurrency(books, settings.currency);
      books.saveSettings(settings);
      return settings;
    });
  }

  /** Stores a PNG, and gives the value for `settings.logo`. Earlier logos stay, because their invoices show them. */
  keepLogo(bytes: Asset['bytes']): Promise<string> {
    return this.#context.store.change((books) => {
      const id = books.now.newId();
      books.assets.add({ id, name: 'logo.png', type: 'image/png', bytes });
      return assetReference(id);
    });
  }

  /** Only forwards, and never in a seller's own shop. Follow it with `shop.catchUp()` to see what falls due. */
  moveClock(days: number): Promise<void> {
    return this.#context.store.change((books) => {
      if (this.#context.kind === 'own') throw new NotAllowed('Your own shop keeps real time.');
      books.moveClock(books.daysAhead + wholeNumber('days', days, 1, 3660));
    });
  }
}

/** Prices keep their figures in the new currency. Money that has changed hands cannot. */
async function changeCurrency(books: Books, currency: string): Promise<void> {
  const refuse = (reason: string): never => {
    throw new InvalidValue('currency', `The currency stays ${books.settings.currency}: ${reason}`);
  };
  if ((await books.orders.count()) > 0) refuse('the first order fixed it.');
  if ((await books.tillDays.count()) > 0) refuse('the till has held cash in it.');
  if ((await books.customers.all()).some(({ credit }) => credit.statement.length > 0))
    refuse('there is store credit in it.');
  for (const promotion of await books.promotions.all()) {
    try {
      const { amount, minOrder, ...rest } = promotion.toJSON();
      const held = (figure?: string): string | undefined => figure && Money.of(figure, currency).toJSON().amount;
      books.promotions.add(new Promotion({ ...rest, amount: held(amount), minOrder: held(minOrder) }, currency));
    } catch {
      refuse(`the discount ${promotion.code} has an amount that ${currency} cannot hold.`);
    }
  }
  await roundModifierPrices(books, currency);
}
