import axe from 'axe-core';
import { expect } from 'vitest';
import { settled } from './tour.ts';

/** Runs axe over the page as it stands. */
export async function expectAccessible(page) {
  await settled(page);
  await page.evaluate(axe.source);
  const problems = await page.evaluate(async () => {
    const { violations } = await window.axe.run({ resultTypes: ['violations'] });
    return violations.map(({ id, nodes }) => `${id} at ${nodes[0].html.slice(0, 120)}`);
  });
  expect(problems).toEqual([]);
}
