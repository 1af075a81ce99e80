import { expect, test } from 'vitest';
import { isSitePath } from '../../src/domain/catalog/asset-reference.ts';

test('a relative path is inside the site', () => {
  expect(isSitePath('demo/pictures/tote moss.svg')).toBe(true);
});

test.each(['', 'https://a.invalid/x', '//a.invalid/x', ' //a.invalid', '\\\\a.invalid', 'java\nscript:x()', 'asset:1'])(
  '"%s" is not',
  (address) => expect(isSitePath(address)).toBe(false),
);
