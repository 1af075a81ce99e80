import { settledBy } from '../payments/cash-rounding.ts';
import { PaymentResult } from '../payments/payment-result.ts';
import { DownloadGrant } from './download-grant.ts';
import { Invoice } from './invoice.ts';
import { withNames, withNotes } from './line-notes.ts';
import type { OrderFact, PlainProgress } from './order-facts.ts';
import { lineOf } from './order-line.ts';
import type { OrderProgress } from './order-state.ts';
import type { OrderTerms } from './order-terms.ts';
import { withoutPromised } from './promised-payments.ts';
import { unitsRefunded } from './refund.ts';
import { ShippingAddress } from './shipping-address.ts';
import { eventFor } from './timeline.ts';

export const NO_PROGRESS: OrderProgress = {
  buyer: {},
  payments: [],
  status: 'pending',
  refunds: [],
  grants: [],
  pointsEarned: 0,
  history: [],
};

/** Fold an order's facts through this, from `NO_PROGRESS`, and the result is where the order stands. */
export function afterFact(before: OrderProgress, fact: OrderFact, terms: OrderTerms): OrderProgress {
  const after = { ...before, ...changesBy(fact, before, terms) };
  const event = eventFor(fact, after, terms);
  return event ? { ...after, history: [...after.history, event] } : after;
}

function changesBy(fact: OrderFact, before: OrderProgress, { quote }: OrderTerms): Partial<OrderProgress> {
  const { payments, invoice, shipment, grants, refunds, issuedCodes = [], receiptLines = [] } = before;
  switch (fact.code) {
    case 'placed': {
      const { buyer = {}, address, lineNotes } = fact.personal ?? {};
      const personal = { buyer, address: address && new ShippingAddress(address), lineNotes };
      return { ...personal, payments: fact.payments.map(withResult) };
    }
    case 'payment-answered': {
      const result = new PaymentResult(fact.result);
      return { payments: payments.map((one) => (one.key === fact.key ? { ...one, result } : one)) };
    }
    case 'paid-in-person':
      return { payments: [...withoutPromised(payments, settledBy(fact.payment)), withResult(fact.payment)] };
    case 'validated':
      return { status: 'validated' };
    case 'invoiced': {
      const issued = new Invoice(
        { ...fact.invoice, buyer: fact.personal?.buyer ?? [] },
        withNotes(quote, before.lineNotes),
      );
      const { pointsEarned } = fact;
      return { status: 'paid', invoice: issued, pointsEarned, payments: fact.payments?.map(withResult) ?? payments };
    }
    case 'packed':
      return { shipment: { items: [...(shipment?.items ?? []), ...fact.items] } };
    case 'download-granted':
      return { grants: [...grants, new DownloadGrant(fact.grant)] };
    case 'downloaded':
      return { grants: grants.map((grant, place) => (place === fact.grant ? grant.afterDownload() : grant)) };
    case 'code-issued':
      return { issuedCodes: [...issuedCodes, fact.issued] };
    case 'receipt-line-added':
      return fact.personal ? { receiptLines: [...receiptLines, fact.personal.text] } : {};
    case 'delivered':
      return { status: 'fulfilled' };
    case 'shipped': {
      // One device may ship what another has cancelled and refunded.
      const status = before.status === 'cancelled' ? 'cancelled' : 'fulfilled';
      return { status, shipment: { items: shipment?.items ?? [], sentAt: fact.at, ...fact.personal } };
    }
    case 'address-corrected':
      return { address: fact.personal && new ShippingAddress(fact.personal.address) };
    case 'refund-started': {
      const lines = withNames(fact.refund.lines, quote, before.lineNotes);
      return { refunds: [...refunds, { ...fact.refund, lines, ...fact.personal }] };
    }
    case 'refunded': {
      const completed = refunds.map((refund) => {
        if (refund.id !== fact.refundId) return refund;
        const parts = refund.parts.map((part, i) => ({ ...part, result: new PaymentResult(fact.results[i]!) }));
        return { ...refund, parts, creditNote: fact.creditNote };
      });
      const isKept = (line: number): boolean => unitsRefunded({ quote, refunds }, line) < quote.lines[line]!.quantity;
      return { refunds: completed, grants: grants.map((one) => (isKept(lineOf(quote, one)) ? one : one.revoked())) };
    }
    case 'cancelled':
      return { status: 'cancelled' };
    case 'invoice-note-added':
      return fact.personal ? { invoice: invoice?.withNote(fact.personal.text, fact) } : {};
    case 'carried-over':
      return revived({ ...fact.progress, ...fact.personal }, quote);
    case 'payment-returned':
    case 'plan-started':
    case 'announced':
    case 'note-added':
    case 'set-aside':
      return {}; // These show on the timeline, and change nothing else.
  }
}

function withResult<Part extends { result?: PaymentResult }>(part: Part): Part {
  return { ...part, result: part.result && new PaymentResult(part.result) };
}

function revived(progress: PlainProgress, quote: OrderTerms['quote']): OrderProgress {
  return {
    ...progress,
    address: progress.address && new ShippingAddress(progress.address),
    invoice: progress.invoice && new Invoice(progress.invoice, withNotes(quote, progress.lineNotes)),
    grants: progress.grants.map((grant) => new DownloadGrant(grant)),
    payments: progress.payments.map(withResult),
    refunds: progress.refunds.map((refund) => ({ ...refund, parts: refund.parts.map(withResult) })),
  };
}
