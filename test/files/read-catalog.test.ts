import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

const run = (...args) =>
  spawnSync(process.execPath, ['--import', 'tsx', 'src/cli/read-catalog.ts', ...args], {
    encoding: 'utf8',
    env: { ...process.env, INIT_CWD: 'test/files/samples' },
  });

test('prints the products as JSON in file order, and warnings apart', () => {
  const { status, stdout, stderr } = run('woocommerce.csv', '--currency', 'eur');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject([
    { sku: 'WOOL-SCARF-MOSS', name: 'Wool scarf - Moss', type: 'physical', status: 'active', stock: 9 },
    { price: { amount: '17.50', currency: 'EUR' }, regularPrice: '21.5', stock: 9 },
    { sku: '0017', status: 'draft', stock: 0 },
    { sku: 'PDF-1', type: 'digital', stock: null },
  ]);
  expect(stderr).toContain('Row 7 (Gift elsewhere) was skipped.');
});

test.each([
  [['missing.csv'], 'There is no file at missing.csv.'],
  [[], 'Usage: '],
  [['../../../LICENSE'], 'No column was found'],
])('refuses %j with a message and exit status 1', (args, message) => {
  expect(run(...args)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
});
