import { saveFile } from '../../../src/ui/components/save-file.ts';
import { watched } from '../timing.ts';

let file;

export const timeBackup = () => watched(async () => (file = await window.shop.exportBackup()).size);

export const saveBackup = () => saveFile(file, 'benchmark.vitrine');

export function timeRestore(size) {
  return watched(async () => {
    const { products, orders } = await window.shop.restoreBackup(document.querySelector('#backup').files[0]);
    if (products !== size || orders < size)
      throw new Error(`Only ${products} products and ${orders} orders came back.`);
  });
}
