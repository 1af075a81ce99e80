export type ShopEvent =
  'order-placed' | 'order-shipped' | 'payment-failed' | 'refund' | 'renewal' | 'trial-ending' | 'low-stock';

export type Routing = Readonly<Record<ShopEvent, readonly string[]>>;

export const STANDARD_CHANNELS: readonly string[] = Object.freeze(['email', 'sms', 'push', 'in-app']);

export const STANDARD_ROUTING: Routing = Object.freeze({
  'order-placed': ['email', 'in-app'],
  'order-shipped': ['email', 'sms', 'push'],
  'payment-failed': STANDARD_CHANNELS,
  refund: ['in-app'],
  renewal: ['in-app'],
  'trial-ending': ['in-app'],
  'low-stock': ['in-app'],
});

/** The channels that an event goes to. One that was plugged in is not in the routing table, and hears everything. */
export function channelsFor(
  event: ShopEvent,
  available: readonly string[],
  { routing, mutedChannels }: { routing: Routing; mutedChannels: readonly string[] },
): string[] {
  const isRouted = (name: string): boolean => routing[event].includes(name) || !STANDARD_CHANNELS.includes(name);
  return available.filter((name) => isRouted(name) && !mutedChannels.includes(name));
}
