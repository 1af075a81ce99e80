// The methods that the shop's own rules refer to.

/** The audit compares what this method paid with the customers' statements. */
export const STORE_CREDIT = 'store-credit';

/** The value of returned goods, in an exchange. */
export const EXCHANGE = 'exchange';

/** Renews a plan that was bought with no payment at all. */
export const RENEWAL_FALLBACK = 'bank-transfer';

/** Payment codes ask for this one. */
export const BANK_TRANSFER = 'bank-transfer';

/** The course's practice tills take this one. */
export const CASH = 'cash';
