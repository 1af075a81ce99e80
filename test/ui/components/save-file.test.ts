import { expect, test } from 'vitest';
import { safeFileName } from '../../../src/ui/components/save-file.ts';

test.each([
  ['Planting calendar.pdf', 'Planting calendar.pdf'],
  ['../../notes.txt', 'notes.txt'],
  ['a<b>:c?.csv', 'a-b-c-.csv'],
  ['photo\u202Egnp.exe', 'photo-gnp.exe'],
  ['  ...  ', 'download'],
  [`${'é'.repeat(300)}.epub`, `${'é'.repeat(120)}.epub`],
])('%s is saved as a plain file name', (name, safe) => {
  expect(safeFileName(name)).toBe(safe);
});
