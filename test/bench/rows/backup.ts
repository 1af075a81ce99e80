import { atMost, ratioOf } from '../findings.ts';

/** Each is timed once, because in a large shop they take minutes between them. */
export async function backup({ rig, withNewRig }) {
  const scan = ['a bare scan of the orders', await rig.onBlank('scanOrders')];
  const tab = await rig.shopTab('#/cart');
  const made = await tab.run('timeBackup');
  const [download] = await Promise.all([tab.waitForEvent('download'), tab.run('saveBackup')]);
  const restored = await withNewRig(async (fresh) => {
    const other = await fresh.emptyShop();
    await other.evaluate(
      () => (document.body.appendChild(Object.assign(document.createElement('input'), { type: 'file' })).id = 'backup'),
    );
    await other.locator('#backup').setInputFiles(await download.path());
    return other.run('timeRestore', rig.size);
  });
  return [
    ratioOf(`Making a backup of ${(made.result / 1e6).toPrecision(2)} MB`, made.ms, ...scan),
    ratioOf('Checking and restoring it', restored.ms, ...scan),
    atMost(
      'Longest task on the page meanwhile (0: none above 50)',
      Math.max(made.longestTask, restored.longestTask),
      'ms',
    ),
  ];
}
