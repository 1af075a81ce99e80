import type { Product, ProductSummary } from '../domain/catalog/product.ts';
import type { ModifierSet, ModifierSetData } from '../domain/modifiers/modifier-set.ts';
import type { Order } from '../domain/orders/order.ts';
import type { Refund, RefundWish } from '../domain/orders/refund.ts';
import type { PaymentCode } from '../domain/payment-codes/payment-codes.ts';
import type { Promotion, PromotionData } from '../domain/pricing/promotion.ts';
import type { Quote } from '../domain/pricing/quote.ts';
import type { SettingsChanges } from '../domain/settings/revise-settings.ts';
import type { ShopSettings } from '../domain/settings/shop-settings.ts';
import type { Day } from '../domain/shared/calendar.ts';
import type { Moment } from '../domain/shared/moment.ts';
import type { Basket } from './checkout/basket.ts';
import type { Checkout, CheckoutRequest } from './checkout/checkout.ts';
import { Mailboxes } from './messages/mailboxes.ts';
import type { BackupDesk } from './office/backup-desk.ts';
import type { ScriptQueries } from './office/script-queries.ts';
import type { NewProduct } from './office/products/script-product.ts';
import type { UndoResult } from './office/products/undo-edit.ts';
import type { PublishOptions } from './online/publisher.ts';
import type { ReceiveOptions } from './online/request-desk.ts';
import type { BackupContents, BackupOptions, RestoreOptions } from './ports/backups.ts';
import type { ShopKind } from './ports/device.ts';
import type { Attention } from './ports/journal.ts';
import type { Changes } from './ports/store.ts';
import type { InviteOptions, ShareOptions } from './sharing/sharing.ts';
import { salesContext, type SalesContext, type ShopContext } from './shop-context.ts';
import type { Account } from './storefront/account.ts';
import { Browsing } from './storefront/browsing.ts';
import type { CartCheckout } from './storefront/cart-checkout.ts';
import { Shopping } from './storefront/shopping.ts';
import type { ExportFormat, ExportUnits } from './transfer/catalog-files.ts';
import type { ImportOptions } from './transfer/catalog-import.ts';
import type { ImportResult } from './transfer/import-plan.ts';

const FIRST_PAGE = 24;

/**
 * One open shop: what the pages use, and what `window.shop` is. It only delegates.
 * Use cases that a first look at the storefront does not need are imported when they are first called.
 */
export class Shop {
  readonly kind: ShopKind;
  readonly changes: Changes;
  readonly browsing: Browsing;
  readonly mailboxes: Mailboxes;
  #checkout: Checkout | undefined;
  #cartCheckout: CartCheckout | undefined;

  /** Back-office pages build their own use cases from `context`, or from `salesContext()`. */
  constructor(
    readonly context: ShopContext,
    readonly shopping = new Shopping(context.store),
  ) {
    this.kind = context.kind;
    this.changes = context.store.changes;
    this.browsing = new Browsing(context);
    this.mailboxes = new Mailboxes(context.store);
  }

  salesContext(): Promise<SalesContext> {
    return salesContext(this.context);
  }

  async cartCheckout(): Promise<CartCheckout> {
    const { CartCheckout } = await import('./storefront/cart-checkout.ts');
    return (this.#cartCheckout ??= new CartCheckout(this.context, this.shopping));
  }

  async account(): Promise<Account> {
    const { Account } = await import('./storefront/account.ts');
    return new Account(this.context.store, this.shopping, this.kind);
  }

  settings(): Promise<ShopSettings> {
    return this.context.store.read((books) => books.settings);
  }

  /** The shop's own time, which in the demo may have been moved forward. */
  now(): Promise<Moment> {
    return this.context.store.read((books) => books.now);
  }

  async updateSettings(changes: SettingsChanges): Promise<ShopSettings> {
    const { SettingsDesk } = await import('./office/settings-desk.ts');
    return new SettingsDesk(this.context).update(changes);
  }

  /** Starts the seller's own shop beside the demo, then reloads into it. */
  async startOwnShop(settings: SettingsChanges = {}): Promise<void> {
    return (await this.context.deviceShops()).startOwnShop(settings, '#/manage');
  }

  async importCatalog(file: File, options: ImportOptions = {}): Promise<ImportResult> {
    return (await this.context.transfer()).importCatalog(file, options);
  }

  async importCustomers(file: File): Promise<ImportResult> {
    return (await this.context.transfer()).importCustomers(file);
  }

  /** Undoes the latest import or bulk edit. */
  async undoCatalogEdit(): Promise<UndoResult> {
    return (await this.context.transfer()).undo();
  }

  async addProduct(product: NewProduct): Promise<Product> {
    const { ProductDesk } = await import('./office/products/product-desk.ts');
    return new ProductDesk(this.context).add(product);
  }

  async addModifierSet(set: ModifierSetData): Promise<ModifierSet> {
    const { ModifierDesk } = await import('./checkout/modifier-desk.ts');
    return new ModifierDesk(this.context.store).add(set);
  }

  async exportCatalog(format: ExportFormat = 'vitrine', units?: ExportUnits): Promise<Blob> {
    return (await this.context.transfer()).exportCatalog(format, units);
  }

  /** A zip of the sales, refunds, tax by rate and payments of these days, for an accountant. */
  async exportAccounts(from: Day, to: Day): Promise<Blob> {
    return (await (await this.context.transfer()).export({ from, to })).blob;
  }

  async products(): Promise<Product[]> {
    return (await this.#queries()).products();
  }

  async search(text: string): Promise<ProductSummary[]> {
    return this.browsing.summaries({ text: String(text ?? ''), scope: 'items', offset: 0, limit: FIRST_PAGE });
  }

  async stockOf(sku: string): Promise<number | null> {
    return (await this.#queries()).stockOf(sku);
  }

  async addDiscount(discount: PromotionData): Promise<Promotion> {
    const { DiscountDesk } = await import('./office/discount-desk.ts');
    return new DiscountDesk(this.context.store).add(discount);
  }

  async quote(basket: Basket): Promise<Quote> {
    return (await this.#queries()).quote(basket);
  }

  async checkout(request: CheckoutRequest): Promise<Order> {
    this.#checkout ??= new (await import('./checkout/checkout.ts')).Checkout(await this.salesContext());
    return this.#checkout.pay(request);
  }

  /** Oldest first. */
  orders(): Promise<Order[]> {
    return this.context.store.read((books) => books.orders.all());
  }

  /** The exact text of each QR code that pays an order which awaits a transfer. */
  async paymentCodes(orderId: string): Promise<PaymentCode[]> {
    const { orderPaymentCodes } = await import('./papers/order-payment-codes.ts');
    return orderPaymentCodes(this.context.store, orderId);
  }

  async refund(orderId: string, lines: RefundWish['lines'], options: Omit<RefundWish, 'lines'> = {}): Promise<Refund> {
    const { Refunds } = await import('./checkout/refunds.ts');
    return new Refunds(await this.salesContext()).refund(orderId, { ...options, lines });
  }

  /** The zip of a static site that will stand at `url`. */
  async publish(options: PublishOptions = {}): Promise<Blob> {
    return new (await import('./online/publisher.ts')).Publisher(this.context).publish(options);
  }

  /** Turns an order request from the published site into a pending order, at the shop's own prices. */
  async receiveOrder(link: string, options: ReceiveOptions = {}): Promise<Order> {
    return new (await import('./online/request-desk.ts')).RequestDesk(this.context).receive(link, options);
  }

  async exportBackup(options?: BackupOptions): Promise<Blob> {
    return (await this.#backupDesk()).make(options);
  }

  async restoreBackup(file: Blob, options?: RestoreOptions): Promise<BackupContents> {
    return (await this.#backupDesk()).restore(file, options);
  }

  /** Brings back the shop that the last restore replaced. */
  async undoRestore(): Promise<void> {
    await (await this.#backupDesk()).undoRestore();
  }

  /** Makes the seller's own shop a shared one, or changes its server. */
  async share(options?: ShareOptions): Promise<void> {
    return (await this.context.sharing()).share(options);
  }

  async invite(deviceName: string, options?: InviteOptions): Promise<{ link: string; file: Blob }> {
    return (await this.context.sharing()).invite(deviceName, options);
  }

  /** Makes this browser's own shop a member of a shared one, then reloads into it. */
  async join(link: string, file?: Blob): Promise<void> {
    return (await this.context.sharing()).join(link, file);
  }

  async exportChanges(): Promise<Blob> {
    return (await this.context.sharing()).exportChanges();
  }

  async importChanges(file: Blob): Promise<{ applied: number }> {
    return (await this.context.sharing()).files.open(file);
  }

  async sync(): Promise<void> {
    return (await this.context.sharing()).sync();
  }

  /** What merging has left for the seller to look at. */
  async attention(): Promise<Attention[]> {
    const { store, journal } = this.context;
    return (await store.read(({ member }) => member)) ? (await journal()).attention() : [];
  }

  async audit(): Promise<{ problems: string[] }> {
    const { audit } = await import('./office/audit.ts');
    return audit(this.context.store);
  }

  /** Finishes what was left half done, renews what is due, and sends what waits in the outbox. */
  async catchUp(options: { renewals?: boolean } = {}): Promise<void> {
    if (!(await this.context.store.read((books) => books.hasWorkWaiting()))) return;
    const { Recovery } = await import('./checkout/recovery.ts');
    await new Recovery(await this.salesContext()).catchUp(options);
  }

  /** The seller says that this device's date is right, after a `DateInDoubt`. What was held back is then billed. */
  async confirmDate(day?: Day): Promise<void> {
    const { confirmDate } = await import('./checkout/date-check.ts');
    await confirmDate(this.context.store, day);
    await this.catchUp();
  }

  async #queries(): Promise<ScriptQueries> {
    const { ScriptQueries } = await import('./office/script-queries.ts');
    return new ScriptQueries(this.context);
  }

  async #backupDesk(): Promise<BackupDesk> {
    const { BackupDesk } = await import('./office/backup-desk.ts');
    return new BackupDesk(this.context);
  }
}
