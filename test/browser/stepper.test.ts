import axe from 'axe-core';
import { expect, test } from 'vitest';
import {
  editor,
  expectText,
  openPracticeShop,
  results,
  run,
  solutionOf,
  visitOffline,
  write,
} from './support/course.ts';
import { useBrowser } from './support/journey.ts';
import { PHONE } from './support/site.ts';

const visit = useBrowser();

const WALLETS = `class Wallet {
  #coins: number[] = [];
  add(coin: number) { this.#coins.push(coin); }
}
const mine = new Wallet();
const yours = mine;
yours.add(5);
const rules = Object.freeze({ limit: 9 });
console.log('done');`;

async function stepThrough(page, name = 'Step through') {
  await page.getByRole('button', { name, exact: true }).first().click();
  const stepper = page.getByRole('dialog', { name: 'Step through' });
  const status = stepper.getByRole('status').filter({ hasText: /^Step [\d,]+ of [\d,]+\./ });
  await status.waitFor();
  return { stepper, status, press: (label) => stepper.getByRole('button', { name: label, exact: true }).click() };
}

test('offline on a phone, typed code is stepped both ways, with its objects, calls and classes', async () => {
  const { page } = await visitOffline(visit, '#/learn/playground', { viewport: PHONE });
  await write(page, WALLETS);
  const { stepper, status, press } = await stepThrough(page);

  await press('End');
  await stepper.getByText('Key, and this diagram in words').click();
  const objects = stepper.getByRole('list', { name: 'Objects' });
  await expectText(objects).toMatch(/mine refers to Wallet@1; yours refers to Wallet@1[^]*#coins refers to Array@1/);
  expect(await stepper.locator('figure svg').first().textContent()).toMatch(/Wallet@1.*shared[^]*frozen/);
  expect(await objects.innerText()).toContain('Array@1: 0 is 5.');
  expect(await stepper.getByRole('log').innerText()).toBe('done');

  await press('Step back');
  for (let back = 0; back < 3; back++) await page.keyboard.press('ArrowLeft');
  await expectText(status).toContain('Line 3 is about to run.');
  expect(await objects.innerText()).toContain('Array@1: empty.');
  expect(await stepper.getByRole('log').innerText()).toBe('');
  await page.evaluate(axe.source);
  expect(await page.evaluate(async () => (await window.axe.run('dialog')).violations.map(({ id }) => id))).toEqual([]);

  await press('Calls');
  await stepper.getByRole('button', { name: 'Top level calls Wallet@1.add(5): running' }).waitFor();
  await press('Classes');
  await stepper.getByRole('button', { name: 'Wallet, class' }).waitFor();
  await page.goBack();
  await stepper.waitFor({ state: 'hidden' });

  await write(page, 'const tally = { turns: 0 };\nwhile (true) tally.turns++;');
  const endless = await stepThrough(page);
  await endless.stepper.getByRole('slider').fill('9999');
  await expectText(endless.status).toContain('Step 10,000 of 25,000.');
  await endless.stepper.getByText('Stepping keeps the first 25,000 steps').waitFor();
});

test('an answer is stepped through a check, and Solved lasts only as long as the code that earned it', async () => {
  const { page } = await visit('#/learn/2');
  await editor(page).waitFor();
  await run(page);
  await results(page)
    .getByRole('button', { name: /^Step through:/ })
    .first()
    .click();
  const stepper = page.getByRole('dialog', { name: 'Step through' });
  await stepper.getByRole('button', { name: 'End' }).waitFor();
  await stepper.getByRole('combobox').waitFor();
  await stepper.getByRole('button', { name: 'End' }).click();
  await expectText(stepper.getByRole('list', { name: 'Outcome of the check' })).toContain('Failed');
  await page.keyboard.press('Escape');

  await write(page, solutionOf(2));
  expect(await run(page)).toContain('Solved.');
  await write(page, `${solutionOf(2)}// more`);
  await expectText(results(page)).toContain('The code has changed since this run.');
  expect(await page.getByText(/^Solved\.?$/).count()).toBe(0);

  await run(page);
  await page.getByRole('button', { name: 'Reset', exact: true }).click();
  await page.getByRole('button', { name: 'Reset my code' }).click();
  await expect.poll(() => page.getByText(/^Solved\.?$/).count()).toBe(0);

  await write(page, 'class Wallet:\n    def __init__(self):\n        self._coins = []');
  await page.getByText('This looks like Python. See how').waitFor();
  expect(await run(page)).toMatch(/__init__\s+constructor/);

  await write(page, `while (true) console.log('again');`);
  await run(page);
  const { y } = await results(page).getByText('so it was stopped at line 1').boundingBox();
  expect(y).toBeLessThan(page.viewportSize().height - 20);
});

test('the practice shop runs the code as it is now, and names the line of an error', async () => {
  const { page } = await visit('#/learn/playground');
  await write(page, `export function install() { console.log('old'); }`);
  await run(page);
  await write(
    page,
    `export function install() {\n  console.log('new');\n  Promise.resolve().then(() => JSON.parse('{')).then(null, String);\n}`,
  );
  await openPracticeShop(page);
  await expectText(page.getByRole('log', { name: 'Printed by your code' })).toBe('new');
  await expectText(page.getByRole('dialog').getByRole('alert')).toMatch(/SyntaxError[^]*line 3/);
});
