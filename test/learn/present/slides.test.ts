import { expect, test } from 'vitest';
import { slidesOf } from '../../../src/learn/present/slides.ts';
import { lessonFolders, readLesson } from '../../../src/tooling/course/read-lesson.ts';

const lessons = lessonFolders('.').map((folder) => readLesson(folder, '.').lesson);
const isText = ({ kind }) => ['prose', 'question', 'shop'].includes(kind);
const linesOf = (blocks) => blocks.flatMap((block) => block?.lines ?? []).filter(({ html }) => html.trim());

test.each(lessons.map((lesson) => [lesson.label, lesson]))(
  'the slides of lesson %s hold all of it, in order',
  (_, lesson) => {
    const slides = slidesOf(lesson);
    const blocks = lesson.sections.flatMap((section) => section.blocks);
    const sourcesOf = (figures) => figures.flatMap((figure) => figure?.source ?? []);
    const figures = slides.map(({ figure }) => figure);
    expect(slides.flatMap(({ text }) => text)).toEqual(blocks.filter(isText));
    expect([linesOf(figures), sourcesOf(figures)]).toEqual([linesOf(blocks), sourcesOf(blocks)]);
    expect(slides.filter(({ hasEditor }) => hasEditor).map(({ section }) => section)).toEqual(['exercise']);
  },
);

test('a question shares its screen with its words and its code, less the imports', () => {
  const asking = { kind: 'prose', html: '<p>What is printed?</p>' };
  const source = "import {\n  Money,\n} from 'vitrine-shop';\n\nconsole.log(1);";
  const question = { kind: 'question', id: 'predict-1', options: [] };
  const blocks = [asking, { kind: 'snippet', source, html: source }, question];
  const slide = { text: [asking, question], figure: { source, html: 'console.log(1);' } };
  expect(slidesOf({ sections: [{ kind: 'predict', blocks: [...blocks, ...blocks] }] })).toMatchObject([
    { ...slide, step: 1 },
    { ...slide, step: 2 },
  ]);
});
