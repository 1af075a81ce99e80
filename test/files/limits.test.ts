import { expect, test } from 'vitest';
import { read } from './support/reading.ts';
import { workbook } from './support/workbook.ts';

const MB = 1024 * 1024;
const tooLarge = (words) => ({ name: 'FileTooLarge', message: expect.stringContaining(words) });

/** Rewrites the unpacked size that the archive's directory gives for its first part. */
function claimingSize(size) {
  const rows = Array.from({ length: 30_000 }, (_, at) => [`Mug ${at}`, 5]);
  const bytes = Buffer.from(workbook({ Products: [['name', 'price'], ...rows] }));
  bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02', 0, 'latin1') + 24);
  return bytes;
}

test('a file above 200 MB is refused without being read', async () => {
  const file = Object.defineProperty(new Blob(['name,price\nMug,5']), 'size', { value: 200 * MB + 1 });
  await expect(read(file)).rejects.toMatchObject(tooLarge('200 MB'));
});

test('more than 1,000,000 rows are refused', async () => {
  await expect(read(`name,price\n${'a,1\n'.repeat(1_000_001)}`)).rejects.toMatchObject(tooLarge('1,000,000 rows'));
});

test('line breaks inside cells are not rows', async () => {
  expect(await read(`name,price,description\n${`a,1,"${'x\n'.repeat(400_000)}"\n`.repeat(3)}`)).toHaveLength(3);
});

test('a cell of 1 MB is read, and a larger one refused by its row', async () => {
  const withCell = (length) => `name,price,description\nMug,5,"${'x'.repeat(length)}"`;
  expect((await read(withCell(MB)))[0].description).toHaveLength(MB);
  await expect(read(withCell(MB + 1))).rejects.toMatchObject(
    tooLarge('Row 2 has a cell larger than the limit of 1 MB'),
  );
  await expect(read(workbook({ A: [['name'], ['x'.repeat(MB + 1)]] }))).rejects.toMatchObject(
    tooLarge('Row 2 has a cell'),
  );
});

test('a cell of many short lines is measured whole', async () => {
  await expect(read(`name,price,description\nTea,2,5" tin\nMug,5,"${'x\n'.repeat(MB / 2 + 1)}"`)).rejects.toMatchObject(
    tooLarge('Row 3 has a cell larger than the limit of 1 MB'),
  );
});

test('an endless row is refused', async () => {
  await expect(read(`name,price\n${','.repeat(20_000)}`)).rejects.toMatchObject(tooLarge('16,384 columns'));
});

test('a row that never ends is refused before it is all read', async () => {
  await expect(read(`name,price\nMug,"${'x'.repeat(21 * MB)}`)).rejects.toMatchObject(
    tooLarge('Row 2 is larger than the limit of 16 MB'),
  );
});

test('rows are read whole, wherever the pieces of a large file end', async () => {
  const description = `"${'Say ""hi"",\n'.repeat(20_011)}end"`;
  const items = await read(
    `name,description,price\n${Array.from({ length: 40 }, (_, at) => `Mug ${at},${description},5`).join('\n')}`,
  );
  expect([items.length, new Set(items.map((item) => item.description)).size]).toEqual([40, 1]);
});

test('a workbook may not unpack to more than 250 MB, or to more than it says', async () => {
  await expect(read(claimingSize(251 * MB))).rejects.toMatchObject(tooLarge('250 MB'));
  await expect(read(claimingSize(10))).rejects.toThrow('damaged');
});
