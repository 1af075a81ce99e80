import { expect, test } from 'vitest';
import { LatestAnswer } from '../../../src/ui/bridge/latest-answer.svelte.ts';

function slowQuestion() {
  const askings = [];
  const answer = new LatestAnswer(() => new Promise((resolve, reject) => askings.push({ resolve, reject })));
  return { askings, answer };
}

test('a slow answer never replaces a later one', async () => {
  const { askings, answer } = slowQuestion();
  const [first, second] = [answer.refresh(), answer.refresh()];
  askings[1].resolve('mug');
  await second;
  askings[0].resolve('m');
  await first;
  expect(answer.value).toBe('mug');
});

test('a slow answer never replaces one that was accepted meanwhile', async () => {
  const { askings, answer } = slowQuestion();
  const asking = answer.refresh();
  answer.accept('two mugs');
  askings[0].resolve('one mug');
  await asking;
  expect(answer.value).toBe('two mugs');
});

test('the last answer stays while the next is on its way, and a failure replaces it', async () => {
  const { askings, answer } = slowQuestion();
  const first = answer.refresh();
  expect(answer.loading).toBe(true);
  askings[0].resolve('mug');
  await first;

  const second = answer.refresh();
  expect([answer.loading, answer.value]).toEqual([false, 'mug']);
  askings[1].reject('broken');
  await second;
  expect([answer.value, answer.error]).toEqual([undefined, 'broken']);
});
