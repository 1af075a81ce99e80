// The package's main entry, for Node or any bundler: every domain class, the functions that the docs and lessons use,
// and the types in their signatures.
export { AddToCart, ReplaceContents, SetQuantity, type CartCommand } from './cart/cart-commands.ts';
export { CartHistory, type RunCommand } from './cart/cart-history.ts';
export type { CartItem, ItemChoices } from './cart/cart-item.ts';
export { CartLine } from './cart/cart-line.ts';
export { LineChoices, type LineChoicesFields } from './cart/line-choices.ts';
export { LineRules, type SoldAs } from './cart/line-rules.ts';
export { Measure, type MeasureJson } from './cart/measure.ts';
export { ShoppingCart } from './cart/shopping-cart.ts';
export { BundleProduct, BundleTooDeep, type BundleDetails } from './catalog/bundle-product.ts';
export { DigitalProduct, type DigitalDetails } from './catalog/digital-product.ts';
export { Dimensions } from './catalog/dimensions.ts';
export { OneOffItem } from './catalog/one-off-item.ts';
export { PhysicalProduct, type PhysicalDetails } from './catalog/physical-product.ts';
export { DuplicateSku, PartOfBundle, ProductCatalog, UnknownProduct } from './catalog/product-catalog.ts';
export { productDetails, type ProductContext, type ProductDefaults } from './catalog/product-context.ts';
export type { BillingCycleName, ProductData, ProductStatus, SkuQuantity, StockPolicy } from './catalog/product-data.ts';
export type { ExtraField, ProductKind, ProductSection } from './catalog/product-kind.ts';
export { ProductKinds, type BuiltProducts, type ProductFactory } from './catalog/product-kinds.ts';
export { ProductListing, type ListedFields } from './catalog/product-listing.ts';
export {
  Product,
  type DeliveryTerms,
  type Presentation,
  type ProductDetails,
  type ProductQuantity,
  type ProductSummary,
  type TaxClass,
} from './catalog/product.ts';
export { ServiceProduct } from './catalog/service-product.ts';
export { skuOf } from './catalog/sku.ts';
export { Stocktake } from './catalog/stocktake.ts';
export { SubscriptionProduct, type SubscriptionDetails } from './catalog/subscription-product.ts';
export { UnreadableProduct } from './catalog/unreadable-product.ts';
export {
  boundedInteger,
  nonEmptyText,
  validator,
  type AccessorDecorator,
  type Conditional,
} from './catalog/validators.ts';
export { Address, type AddressFields } from './customers/address.ts';
export { explain, type Cause, type Explanation } from './customers/cause.ts';
export { Customer, type CustomerState, type Earlier, type Ledgers } from './customers/customer.ts';
export { emailOf } from './customers/email.ts';
export { InsufficientPoints, LoyaltyPoints, type PointsEntry, type PointsTotals } from './customers/loyalty-points.ts';
export { LoyaltyScheme, type LoyaltyTerms, type Tier, type TierName } from './customers/loyalty-scheme.ts';
export { InsufficientCredit, StoreCredit, type CreditEntry } from './customers/store-credit.ts';
export { ModifierSet, type Modifier, type ModifierSetData } from './modifiers/modifier-set.ts';
export { Currency } from './money/currency.ts';
export { Difference } from './money/difference.ts';
export { CurrencyMismatch, Money, type MoneyJson } from './money/money.ts';
export { Percentage } from './money/percentage.ts';
export type { NoticeContent } from './notifications/notice-words.ts';
export { NotificationService, type NotificationChannel } from './notifications/notification-service.ts';
export { Notification, type NotificationFields, type Priority, type Recipient } from './notifications/notification.ts';
export { STANDARD_ROUTING, type Routing, type ShopEvent } from './notifications/routing.ts';
export { LinkRefused } from './online/link-values.ts';
export { OrderReply } from './online/order-reply.ts';
export { OrderRequest } from './online/order-request.ts';
export { Bill } from './orders/bill.ts';
export { DigitalOrderProcessor } from './orders/digital-order-processor.ts';
export { DownloadGrant, DownloadRefused, type DownloadGrantFields } from './orders/download-grant.ts';
export { Exchange } from './orders/exchange.ts';
export type { LineNotes } from './orders/line-notes.ts';
export type { Payout } from './orders/payout.ts';
export type { Fulfilment } from './orders/fulfilment.ts';
export { releaseHolds, type Holders } from './orders/holds.ts';
export { Invoice, type InvoiceFields } from './orders/invoice.ts';
export type { CancelReason, OrderFact, OrderHappening, PlainProgress, ReturnedPayment } from './orders/order-facts.ts';
export type { LineQuantity, OnLine } from './orders/order-line.ts';
export { OrderProcessor } from './orders/order-processor.ts';
export { MixedOrderProcessor, OrderProcessors } from './orders/order-processors.ts';
export {
  IllegalMove,
  OrderGone,
  type Buyer,
  type OrderEvent,
  type OrderJson,
  type OrderProgress,
  type OrderState,
  type OrderStatus,
  type Shipment,
} from './orders/order-state.ts';
export type {
  ExchangeTerms,
  Handover,
  OrderItem,
  OrderTerms,
  SalesChannel,
  SavedPayment,
} from './orders/order-terms.ts';
export { Order } from './orders/order.ts';
export type { ProcessorState, StateOf } from './orders/processor-state.ts';
export type { CreditNote, Refund, RefundLine, RefundPart, RefundRoute, RefundWish } from './orders/refund.ts';
export type { Reversal } from './orders/reversal.ts';
export { PriceChanged, type Sale, type SaleOrigin } from './orders/sale.ts';
export { ShippingAddress, type ShippingAddressFields } from './orders/shipping-address.ts';
export { StandardOrderProcessor } from './orders/standard-order-processor.ts';
export { SubscriptionOrderProcessor } from './orders/subscription-order-processor.ts';
export { EpcScheme } from './payment-codes/epc-scheme.ts';
export { LinkScheme } from './payment-codes/link-scheme.ts';
export type { PaymentScheme, TransferRequest } from './payment-codes/payment-scheme.ts';
export { PixScheme } from './payment-codes/pix-scheme.ts';
export { UpiScheme } from './payment-codes/upi-scheme.ts';
export { BankTransferPayment } from './payments/bank-transfer-payment.ts';
export { CardPayment } from './payments/card-payment.ts';
export { CardReaderPayment } from './payments/card-reader-payment.ts';
export { CashPayment } from './payments/cash-payment.ts';
export { CashRounding, type Rounded } from './payments/cash-rounding.ts';
export { CollectionPayment } from './payments/collection-payment.ts';
export { CryptoPayment } from './payments/crypto-payment.ts';
export { ExchangeCredit } from './payments/exchange-credit.ts';
export type {
  AccountRequest,
  ChargeRequest,
  PaymentDetails,
  PaymentMethod,
  RefundRequest,
} from './payments/payment-method.ts';
export { PaymentMethods, type PaymentField, type PaymentOption } from './payments/payment-methods.ts';
export { PaymentResult, type PaymentResultFields, type PaymentStatus } from './payments/payment-result.ts';
export { PayPalPayment } from './payments/paypal-payment.ts';
export { SimulatedPayment, type PaymentGateway } from './payments/simulated-payment.ts';
export { StoreCreditPayment } from './payments/store-credit-payment.ts';
export { PaymentFailed, type InPerson, type Payment, type Share, type Tender } from './payments/tender.ts';
export { WalletPayment } from './payments/wallet-payment.ts';
export {
  Discount,
  FixedDiscount,
  PercentageDiscount,
  type DiscountData,
  type DiscountPolicy,
} from './pricing/discount.ts';
export { TaxShares, type Portion } from './pricing/portions.ts';
export { Pricing, type Offers } from './pricing/pricing.ts';
export { CodeRefused, Promotion, type PromotionData, type Purchase } from './pricing/promotion.ts';
export type { Quote, QuoteLine, TaxedPortion, Totals } from './pricing/quote.ts';
export {
  CollectionInPerson,
  FreeShippingAbove,
  PerUnitShipping,
  WeightShipping,
  type Parcel,
  type ShippingPolicy,
} from './pricing/shipping-policy.ts';
export { TaxExempt } from './pricing/tax-exempt.ts';
export { TaxAdded, TaxIncluded, TaxPolicy, type TaxRates } from './pricing/tax-policy.ts';
export { DateRange, type Period } from './reports/date-range.ts';
export { SalesReport, type Figure, type Rows, type Takings } from './reports/sales-report.ts';
export { SalesSummary, type Dimension, type Tallies, type Tally } from './reports/sales-summary.ts';
export type { Follower } from './settings/following.ts';
export { pricingFor } from './settings/policies.ts';
export type { ShopSettings } from './settings/shop-settings.ts';
export type { Day, Instant } from './shared/calendar.ts';
export { oneOf, optionalText, requiredText, wholeNumber, yesOrNo } from './shared/checks.ts';
export { InvalidValue, NotAllowed, NotFound, ShopError } from './shared/errors.ts';
export { Moment } from './shared/moment.ts';
export { Observable, type Unsubscribe } from './shared/observable.ts';
export { Registry } from './shared/registry.ts';
export { Inventory, OutOfStock, type StockDemand } from './stock/inventory.ts';
export {
  NO_STOCK,
  afterMovement,
  type MovementKind,
  type StockBalance,
  type StockMovement,
} from './stock/stock-movement.ts';
export { Subscription, type Billing, type Plan, type SubscriptionStatus } from './subscriptions/subscription.ts';
export { SplitPayment, type PaymentPart } from './till/split-payment.ts';
export { Ticket, type CustomAmount, type TicketItem, type TicketState } from './till/ticket.ts';
export { TileLayout } from './till/tile-layout.ts';
export { TillDay, type HandedBack, type TillDayState } from './till/till-day.ts';
