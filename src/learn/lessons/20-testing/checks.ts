import type { DiscountPolicy } from 'vitrine-shop';
import { check, errorOf, expect } from 'vitrine-shop/checks';
import type { Clock } from 'vitrine-shop/practice';
import { testHappyHour } from './solution.ts';

interface Terms {
  /** In seconds after 17:00:00. */
  readonly starts: number;
  readonly ends: number;
  readonly percent: number;
  readonly readsClockOnce: boolean;
}

const CORRECT: Terms = { starts: 0, ends: 3600, percent: 10, readsClockOnce: false };

const FAULTS: Record<string, Partial<Terms>> = {
  'takes off 20%': { percent: 20 },
  'starts a second early': { starts: -1 },
  'starts a second late': { starts: 1 },
  'ends a second early': { ends: 3599 },
  'is still on at 18:00:00': { ends: 3601 },
  'reads the clock only when it is made': { readsClockOnce: true },
};

function happyHour({ starts, ends, percent, readsClockOnce }: Terms, clock: Clock): DiscountPolicy {
  const madeAt = new Date(clock());
  return {
    amountOff(subtotal) {
      const now = readsClockOnce ? madeAt : clock();
      const seconds = (now.getUTCHours() - 17) * 3600 + now.getUTCMinutes() * 60 + now.getUTCSeconds();
      return subtotal.share(seconds >= starts && seconds < ends ? percent : 0, 100);
    },
  };
}

const testWith = async (terms: Terms): Promise<void> => testHappyHour((clock) => happyHour(terms, clock));

check('Your test passes for a correct policy', () => testWith(CORRECT));

for (const [fault, terms] of Object.entries(FAULTS)) {
  check(`It catches a policy that ${fault}`, async () => {
    // A test that always fails catches nothing, and nor does one that fails every other time.
    await testWith(CORRECT);
    await testWith(CORRECT);
    const failure = await errorOf(() => testWith({ ...CORRECT, ...terms }));
    expect(failure ? 'your test fails' : 'your test passes', 'with this faulty policy').toBe('your test fails');
  });
}
