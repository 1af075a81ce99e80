import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { linkToCode } from '../../src/learn/course/links.ts';
import { editor, expectText, solutionOf, visitOffline, write } from './support/course.ts';
import { useBrowser } from './support/journey.ts';
import { button } from './support/shopper.ts';
import { PHONE } from './support/site.ts';

const visit = useBrowser();

async function download(page, label) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, label).click()]);
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), 'utf8') };
}

test('lessons are handed out, handed in and marked offline, and a bad file spoils only its own row', async () => {
  const { page: teacher } = await visitOffline(visit, '#/learn/teach');
  await teacher.getByLabel('Title').fill('Week <1>');
  await teacher.getByRole('checkbox', { name: /^4\./ }).check();
  await teacher.getByRole('checkbox', { name: /^7\./ }).check();
  await button(teacher, 'Make the link').click();
  const link = await teacher.getByRole('textbox', { name: 'Link' }).inputValue();
  await teacher.goBack();
  await teacher.getByRole('link', { name: 'Mark a class' }).click();

  const { page: learner } = await visit('#/learn', { viewport: PHONE });
  await learner.getByLabel('Paste a link').fill(link);
  await button(learner, 'Open').click();
  await learner.getByRole('link', { name: /Polymorphism/ }).click();
  await write(learner, solutionOf(4));
  await learner.getByRole('link', { name: 'Week <1>' }).click();
  await learner.getByLabel('Your name').fill('=Robin');
  const handIn = await download(learner, 'Save the file to hand in');
  expect(handIn.name).toBe('=Robin - Week -1-.json');

  const edited = (name, code) => {
    const work = JSON.parse(handIn.text);
    return JSON.stringify({ ...work, name, lessons: { 4: { ...work.lessons[4], code, solved: true } } });
  };
  const texts = [
    handIn.text,
    edited('Claims', '// <b>Nothing</b>'),
    edited('Loops', 'while (true) {}'),
    handIn.text.slice(0, 99),
  ];
  const dataTransfer = await teacher.evaluateHandle((texts) => {
    const dropped = new DataTransfer();
    texts.forEach((text, index) => dropped.items.add(new File([text], `file ${index}.json`)));
    return dropped;
  }, texts);
  await teacher.getByRole('heading', { name: 'Mark a class' }).dispatchEvent('drop', { dataTransfer });
  await teacher.getByText('Marking is finished').waitFor();
  await teacher.getByRole('heading', { name: 'The checks that fail most' }).waitFor();
  expect((await download(teacher, 'Save as CSV')).text.trim().split('\r\n').slice(1)).toEqual([
    "'=Robin,file 0.json,1,2,Solved,No answer,",
    expect.stringMatching(/^Claims,file 1.json,0,2,.*Says solved, but does not pass: lesson 4/),
    'file 3,file 3.json,,2,,,This is not a whole file of Vitrine course progress.',
    expect.stringMatching(/^Loops,file 2.json,0,2,Stopped with an error/),
  ]);

  await teacher.getByRole('button', { name: /^Claims, lesson 4/ }).click();
  await expectText(teacher.getByRole('dialog')).toContain('// <b>Nothing</b>');
  await button(teacher, 'Next learner').click();
  await expectText(teacher.getByRole('dialog')).toMatch(/^Loops[^]*while \(true\)/);
  await teacher.goBack();
  await teacher.getByRole('dialog').waitFor({ state: 'detached' });
  await teacher.getByRole('link', { name: 'Lessons', exact: true }).click();
  await teacher.getByRole('link', { name: 'Mark a class' }).click();
  await teacher.getByRole('button', { name: '=Robin, lesson 4: Solved' }).waitFor();
});

test('an import adds to a learner’s work, and a link with Windows line ends changes nothing', async () => {
  const { page } = await visit('#/learn/playground');
  await write(page, 'class Mine {}');
  await page.getByRole('link', { name: 'A payment method' }).click();
  await expectText(editor(page)).toContain('install');
  await write(page, 'class Changed {}');
  const saved = () => page.evaluate(() => localStorage.getItem('vitrine:course'));
  const before = await saved();
  await page.goto(visit.site.url + linkToCode('class One {}\r\nclass Other {}\r\n'));
  await expectText(editor(page)).toContain('class Other');
  expect(await saved()).toBe(before);

  await page.getByRole('link', { name: 'Lessons', exact: true }).click();
  const buffer = Buffer.from(before.replace('class Mine', 'class Theirs'));
  await page.locator('input[type=file]').setInputFiles({ name: 'work.json', mimeType: 'application/json', buffer });
  await button(page, 'Add to my work').click();
  await page.getByRole('heading', { name: 'Other versions' }).waitFor();
  await page.getByRole('link', { name: /^Playground/ }).click();
  await expectText(editor(page)).toBe('class Mine {}');
  await page.getByRole('link', { name: 'Changed' }).click();
  await expectText(editor(page)).toBe('class Changed {}');
});
