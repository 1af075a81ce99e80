/**
 * A hybrid logical clock. It follows the device's own clock, but never gives a time at or before one that it has
 * already given or seen. So a change always counts as later than the changes that its device knew of.
 */
export interface LogicalClock {
  readonly time: number;
  /**
   * How far it runs ahead of the device's clock. After meeting a device that is a year ahead, time goes on passing
   * from there, where a bare counter would make the busier device the later one for a whole year.
   */
  readonly lead: number;
}

export function afterSeeing({ time, lead }: LogicalClock, seen: number, now: number): LogicalClock {
  return { time: Math.max(time, seen), lead: Math.max(lead, seen - now) };
}

export function tick(clock: LogicalClock, now: number): LogicalClock {
  const { time, lead } = afterSeeing(clock, clock.time, now);
  return { time: Math.max(time + 1, now + lead), lead };
}
