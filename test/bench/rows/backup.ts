import { atMost, ratioOf } from '../findings.ts';
import { withGrowth } from '../process-memory.ts';

/** Each is timed once, because in a large shop they take minutes between them. */
export async function backup({ rig, withNewRig }) {
  const { scan, write } = await rig.onBlank('copyEveryRow');
  const tab = await rig.shopTab('#/cart');
  const made = await withGrowth(rig, () => tab.run('timeBackup'));
  const [download] = await Promise.all([tab.waitForEvent('download'), tab.run('saveBackup')]);
  const restored = await withNewRig(async (fresh) => {
    const other = await fresh.emptyShop();
    await other.evaluate(
      () => (document.body.appendChild(Object.assign(document.createElement('input'), { type: 'file' })).id = 'backup'),
    );
    await other.locator('#backup').setInputFiles(await download.path());
    return withGrowth(fresh, () => other.run('timeRestore', rig.size));
  });
  return [
    ratioOf(`Making a backup of ${(made.result / 1e6).toPrecision(2)} MB`, made.ms, 'a bare scan', scan, 1.5),
    ratioOf('Checking and restoring it', restored.ms, 'a bare write of its rows', write, 2),
    atMost('Growth of the process while making it', made.grew, 'MB', 250),
    atMost('Growth of the process while restoring it', restored.grew, 'MB', 250),
    atMost(
      'Longest task on the page meanwhile (0: none above 50)',
      Math.max(made.longestTask, restored.longestTask),
      'ms',
    ),
  ];
}
