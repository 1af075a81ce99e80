import { ratioOf } from '../findings.ts';
import { inTurns, median } from '../timing.ts';

export async function report({ rig }) {
  const tab = await rig.shopTab('#/manage/reports');
  const [ours, scan] = await inTurns([() => tab.run('timeYearReport'), () => rig.onBlank('scanOrders')], 3, 0);
  return [ratioOf("A year's report on screen", median(ours), 'a bare scan of the orders', median(scan), 0.25)];
}
