/** A small seeded generator (mulberry32), so that every run, in Node or the browser, sees the same data. */
export function seeded(seed) {
  const next = () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), seed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const below = (limit) => Math.floor(next() * limit);
  return {
    below,
    chance: (odds) => next() < odds,
    pick: (list) => list[below(list.length)],
    /** Early entries come up far more often than late ones, as words and best sellers do. */
    favour: (list) => list[Math.floor(list.length ** next()) - 1] ?? list[0],
  };
}
