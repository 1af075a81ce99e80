import { ratioOf } from '../findings.ts';
import { inTurns, median } from '../timing.ts';

export async function report({ rig }) {
  const tab = await rig.shopTab('#/manage/reports');
  const [ours, scan] = await inTurns([() => tab.run('timeYearReport'), () => rig.onBlank('scanOrders')], 3, 0);
  return [ratioOf("A year's report on screen", median(ours), 'a bare scan of the orders', median(scan), 0.25)];
}

export async function lowStock({ rig, small }) {
  const tabs = [await rig.shopTab('#/manage'), await small.shopTab('#/manage')];
  const [ours, theirs] = await inTurns(
    tabs.map((tab) => () => tab.run('timeLowStock')),
    5,
  );
  return [ratioOf("The low-stock list on Manage's home", median(ours), '1,000 of each', median(theirs))];
}
