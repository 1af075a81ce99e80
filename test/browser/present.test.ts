import { expect, test } from 'vitest';
import { lessonFolders, readLesson } from '../../src/tooling/course/read-lesson.ts';
import { expectText } from './support/course.ts';
import { useBrowser } from './support/journey.ts';
import { button } from './support/shopper.ts';

const visit = useBrowser();
const PROJECTOR = { viewport: { width: 1280, height: 720 } };

test('a lesson is presented with the arrow keys, a question can be asked again, and Back returns to reading', async () => {
  const { page } = await visit('#/learn/4?section=predict', PROJECTOR);
  await button(page, 'Present').click();
  const choices = page.getByRole('list', { name: 'Your prediction' });
  await button(page, 'Stop presenting').waitFor();
  expect([await choices.count(), await page.getByRole('textbox').count()]).toEqual([1, 0]);
  await choices.getByRole('button').first().click();
  await expectText(choices).toMatch(/Your prediction|You predicted it/);
  await button(page, 'Ask again').click();
  await expectText(choices).not.toMatch(/Your prediction|You predicted it/);
  expect(await page.evaluate(() => localStorage.getItem('vitrine:course'))).toBe(null);

  await page.keyboard.press('ArrowLeft');
  await page.reload();
  await expectText(page.getByRole('heading', { level: 2 })).toBe('The problem');
  await page.goBack();
  await button(page, 'Present').waitFor();
  expect(new URL(page.url()).hash).toBe('#/learn/4?section=predict');
});

test('every screen of every lesson fits a projector, with any question answered', async () => {
  const { page } = await visit('#/learn', PROJECTOR);
  const overflowing = [];
  for (const { lesson } of lessonFolders('.').map((folder) => readLesson(folder, '.'))) {
    await page.goto(`${visit.site.url}#/learn/${lesson.id}?present=on`);
    await page.getByText(`Lesson ${lesson.label}`).and(page.locator('.eyebrow')).waitFor();
    overflowing.push(...(await page.evaluate(overflowingScreens)));
  }
  expect(overflowing).toEqual([]);
});

/** Runs in the page. */
async function overflowingScreens() {
  const found = [];
  const frame = () => new Promise(requestAnimationFrame);
  const next = document.querySelector('[aria-label="Next screen"]');
  const overflows = () =>
    [document.documentElement, ...document.querySelectorAll('.pane')].some(
      (box) => box.scrollHeight > box.clientHeight + 1,
    );
  while (next.ariaDisabled !== 'true') {
    next.click();
    await frame();
    document.querySelector('[aria-label="Your prediction"] button')?.click();
    await Promise.resolve();
    for (let frames = 0; frames < 5 && overflows(); frames++) await frame();
    if (overflows()) found.push(location.hash);
  }
  return found;
}
