import { button } from './shopper.ts';

export const tile = (page, name) => page.getByRole('group', { name: 'Products' }).getByRole('button', { name });
export const dialog = (page, name) => page.getByRole('dialog', { name, exact: true });
export const chargeButton = (page, total) => button(page, `Charge ${total}`).last();
export const sold = (page, headline = 'Paid') => page.getByRole('heading', { name: headline, exact: true }).waitFor();
export const seeText = (page, text) => page.getByText(text).first().waitFor();

/** Answers the question that comes before something that cannot be undone. */
export const agree = (page, label) => button(page.locator('dialog:modal').last(), label).click();

/** What a keyboard-wedge scanner does. */
export async function scan(page, code, suffix = 'Enter') {
  await page.keyboard.type(code);
  await page.keyboard.press(suffix);
}

export const ordersOf = (page) => page.evaluate(async () => JSON.parse(JSON.stringify(await window.shop.orders())));
export const auditOf = (page) => page.evaluate(async () => (await window.shop.audit()).problems);

/** A `dl` as `{ term: description }`. */
export const figuresIn = (list) =>
  list.evaluate((dl) =>
    Object.fromEntries([...dl.querySelectorAll('dt')].map((dt) => [dt.innerText, dt.nextElementSibling.innerText])),
  );
