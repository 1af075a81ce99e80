import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();
const rulesBroken = async (filePath, code) =>
  (await eslint.lintText(code, { filePath }))[0].messages.map(({ ruleId }) => ruleId);

test.each([
  ["data.type === 'bundle'", 'vitrine/no-branch-on-kind'],
  ["['digital', 'ticket'].includes(data.type)", 'vitrine/no-branch-on-kind'],
  ['data instanceof DigitalProduct', 'vitrine/no-branch-on-kind'],
  ["data.method !== 'cash'", 'vitrine/no-payment-name'],
  ["({ method: 'bank-transfer' })", 'vitrine/no-payment-name'],
])('a use case may not say %s', async (code, rule) => {
  expect(await rulesBroken('src/app/example.ts', `export const answer = ${code};`)).toEqual([rule]);
});

test('a circle of imports is refused, even one of types', async () => {
  const code = "export type { PhysicalProduct } from './physical-product.ts';";
  expect(await rulesBroken('src/domain/catalog/product.ts', code)).toEqual(['vitrine/no-import-circle']);
});

test('a circle through a component is refused', async () => {
  const code = "export { default } from './DraftField.svelte';";
  const editor = 'src/ui/manage/products/form/product-editor.svelte.ts';
  expect(await rulesBroken(editor, code)).toEqual(['vitrine/no-import-circle']);
});
