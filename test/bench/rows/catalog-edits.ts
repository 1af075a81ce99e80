import { atMost } from '../findings.ts';
import { inTurns, median } from '../timing.ts';

const WORK = {
  changeEveryPrice: 'Changing every price, with its preview',
  removeProduct: 'Removing a product that has a photo',
  listLowStock: 'The low-stock list under Products',
};

/** Each is done through its screen. The browser reports only tasks above 50 ms, so 0 means that there was none. */
export async function catalogEdits({ rig }) {
  const findings = [];
  for (const [name, work] of Object.entries(WORK)) {
    const sample = async () => {
      const tab = await rig.shopTab('#/manage/products');
      await tab.run('waitUntilSettled');
      return tab.run(name).finally(() => tab.close());
    };
    const [runs] = await inTurns([sample], 3, 0);
    findings.push(
      atMost(work, median(runs.map(({ ms }) => ms)), 'ms'),
      atMost(
        'Longest task on the page meanwhile (0: none above 50)',
        Math.max(...runs.map((run) => run.longestTask)),
        'ms',
        50,
      ),
    );
  }
  return findings;
}
