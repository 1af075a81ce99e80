import { atMost, ratioOf } from '../findings.ts';
import { inTurns, median } from '../timing.ts';

export async function importing({ rig: { size }, withNewRig }) {
  const samplers = [
    () =>
      withNewRig(async (rig) => {
        const tab = await rig.emptyShop();
        await tab.run('waitUntilSettled');
        return tab.run('importSample', size);
      }),
    () => withNewRig((rig) => rig.onBlank('plainImport', size)),
  ];
  const [imports, plain] = await inTurns(samplers, 5, 0);
  const each = (name) => imports.map((one) => one[name]);
  const beside = ['Papa Parse + bulkPut', median(plain)];
  return [
    ratioOf('Import of a CSV', median(each('imported')), ...beside, 0.33),
    ratioOf('Import, then indexing, to a first search', median(each('searchable')), ...beside),
    atMost('Longest task on the page meanwhile (0: none above 50)', Math.max(...each('longestTask')), 'ms', 50),
  ];
}
