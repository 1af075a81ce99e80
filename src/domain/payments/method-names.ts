// The two methods that the shop's own rules refer to.

/** The audit compares what this method paid with the customers' statements. */
export const STORE_CREDIT = 'store-credit';

/** Renews a plan that was bought with no payment at all. */
export const RENEWAL_FALLBACK = 'bank-transfer';
