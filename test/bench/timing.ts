export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
export const median = (values) => quantile(values, 0.5);
export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/**
 * Takes `count` samples from each of `samplers` in turn, so that whatever else the machine does falls on all alike.
 * The first `warmUps` rounds are thrown away.
 */
export async function inTurns(samplers, count, warmUps = 2) {
  const samples = samplers.map(() => []);
  for (let round = 0; round < warmUps + count; round++) {
    for (const [at, sample] of samplers.entries()) {
      const value = await sample(round);
      if (round >= warmUps) samples[at].push(value);
    }
  }
  return samples;
}

/** Times work in a page, and notes the longest task there meanwhile. Tasks under 50 ms are not reported. */
export async function watched(work) {
  const tasks = [];
  const watcher = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
  watcher.observe({ type: 'longtask' });
  const start = performance.now();
  const result = await work();
  const ms = performance.now() - start;
  await pause(100);
  watcher.disconnect();
  return { result, ms, longestTask: Math.max(0, ...tasks.map(({ duration }) => duration)) };
}
