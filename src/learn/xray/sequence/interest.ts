import { layerOf } from '../../source/class-outline.ts';
import { outlineNamed } from '../recording/known-classes.ts';
import { everyCall, type Call, type Trace } from '../recording/trace.ts';
import { promisedBy } from './dispatch.ts';
import { stateChanges } from './state-changes.ts';

/** The calls that a teacher would point at, when they happen. Each adds this much to a call's interest. */
export const LANDMARKS: Readonly<Record<string, number>> = {
  'PaymentMethod.charge': 300,
  'PaymentMethod.refund': 300,
  'OrderProcessor.place': 40,
  'OrderProcessor.complete': 40,
  'OrderProcessor.fulfil': 40,
  'Inventory.reserve': 30,
  'Pricing.quote': 30,
  'Order.markPaid': 30,
  'Inventory.release': 30,
  'NotificationChannel.send': 30,
  'ShoppingCart.add': 5,
};

/** What a call's interest is multiplied by when it is only fetching, converting or setting something up. */
export const ASIDE = 0.2;

const isAside = ({ kind, isStatic, name }: Call): boolean =>
  kind === 'get' || kind === 'new' || isStatic || /^(to[A-Z]|\[)/.test(name);

/** How much a beginner learns from seeing this call. Only the order of these figures matters. */
export function interestOf(call: Call, isSourceOfRefusal: boolean): number {
  const { kind, owner, calls } = call;
  // The shop's callbacks rank last, because the calls inside them are drawn without them.
  if (kind === 'callback' && layerOf(owner) !== 'learner') return Number.EPSILON;
  const promise = promisedBy(call);
  const isLearners = [owner, outlineNamed(call.className)].some((type) => type && layerOf(type) === 'learner');
  const reasons = [
    LANDMARKS[`${(promise ?? owner).name}.${call.name}`],
    isLearners && (layerOf(owner) === 'learner' ? 200 : 10),
    isSourceOfRefusal && 100,
    call.outcome?.threw && layerOf(owner) === 'domain' && 40,
    kind === 'event' && 9,
    calls.some((inner) => inner.kind === 'event') && 6,
    promise && 3,
    stateChanges(call.before, call.after).length > 0 && 3,
    Math.log2(2 + everyCall(calls).length),
  ];
  const isPlumbing = ['app', 'adapters'].includes(layerOf(owner));
  const weight = (isAside(call) ? ASIDE : 1) * (isPlumbing ? 0.5 : 1);
  return weight * reasons.reduce((sum: number, reason) => sum + Number(reason ?? 0), 0);
}

/** The last call to throw, or to hand back, the error that ended the whole action. The others only passed it on. */
export function sourceOfRefusal({ calls }: Trace): Call | undefined {
  const refusal = calls[0]?.outcome;
  if (!refusal?.threw) return undefined;
  return everyCall(calls).findLast(({ outcome }) => outcome?.value.text === refusal.value.text);
}
