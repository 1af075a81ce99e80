import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Token, Tokens } from 'marked';
import { SECTION_TITLES, type Lesson, type LessonSummary, type Section } from '../../learn/course/lesson.ts';
import { blocksOf, isFence } from './blocks.ts';
import { highlight } from './highlight.ts';
import { splitAtHeadings, toHtml, tokensOf } from './markdown.ts';
import { applyPatch } from './patch.ts';

/** A lesson, and what only its tests need to know. */
export interface AuthoredLesson {
  lesson: Lesson;
  snippets: { source: string; output: string }[];
  /** Every `python` fence, with the `output` fence after it if it has one. */
  python: { source: string; output?: string }[];
  wrongAnswers: () => { title: string; source: string }[];
}

const HINTS = 'Hints';
const WRONG_ANSWERS = 'Wrong answers';
/** A starter's deliberate type error is excused for the project's own check. The learner must meet it. */
const EXCUSED_ERROR = /^ *\/\/ @ts-expect-error.*\n/gm;

export function lessonFolders(root: string): string[] {
  const home = join(root, 'src/learn/lessons');
  return readdirSync(home)
    .filter((name) => /^\d\d[b-z]?-/.test(name))
    .sort()
    .map((name) => join(home, name));
}

export function readLesson(folder: string, root: string): AuthoredLesson {
  try {
    return parseLesson(folder, root);
  } catch (cause) {
    throw new Error(`Lesson ${basename(folder)}: ${(cause as Error).message}`, { cause });
  }
}

function parseLesson(folder: string, root: string): AuthoredLesson {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
  const tokens = tokensOf(read('lesson.md'));
  const parts = splitAtHeadings(tokens, (depth, title) => depth === 2 || title === HINTS || title === WRONG_ANSWERS);
  const part = (title: string): Token[] => parts.get(title) ?? [];
  const place = placeOf(folder);
  requireOutline(parts, place.isCapstone);

  const [title, summary] = part('') as [Tokens.Heading, Tokens.Paragraph];
  const solution = read('solution.ts');
  const hints = part(HINTS).flatMap((token): Tokens.ListItem[] => (token.type === 'list' ? token.items : []));
  const lesson: Lesson = {
    ...place,
    title: title.text.replaceAll('`', ''),
    summary: summary.text.replaceAll('`', '').replaceAll('\n', ' '),
    sections: Object.entries(SECTION_TITLES)
      .map(([kind, heading]) => ({ kind, blocks: blocksOf(part(heading), kind, root) }) as Section)
      .filter(({ blocks }) => blocks.length > 0),
    exercise: {
      starter: read('starter.ts').replace(EXCUSED_ERROR, ''),
      solution,
      solutionHtml: highlight(solution.trimEnd(), 'ts'),
      checks: read('checks.ts'),
      hintsHtml: hints.map((hint) => toHtml(hint.tokens)),
    },
  };
  const wrongAnswers: AuthoredLesson['wrongAnswers'] = () =>
    part(WRONG_ANSWERS)
      .filter((token) => isFence(token, 'diff'))
      .map(({ lang = '', text }) => ({ title: lang.replace('diff', '').trim(), source: applyPatch(solution, text) }));
  return { lesson, snippets: snippetsOf(tokens), python: pythonOf(tokens), wrongAnswers };
}

/** A lesson's first part has the plain number as its id, so splitting a lesson changes no address and no saved work. */
function placeOf(folder: string): Omit<LessonSummary, 'title' | 'summary'> {
  const name = basename(folder);
  const [digits, letter] = [name.slice(0, 2), name.slice(2, name.indexOf('-'))];
  const hasParts = readdirSync(dirname(folder)).some((other) => other.startsWith(`${digits}b-`));
  const number = Number(digits);
  const label = `${number}${letter || (hasParts ? 'a' : '')}`;
  return { id: `${number}${letter}`, number, label, isCapstone: name.includes('capstone') };
}

function requireOutline(parts: Map<string, Token[]>, isCapstone: boolean): void {
  const { problem, exercise } = SECTION_TITLES;
  const outline = Object.values(SECTION_TITLES)
    .filter((title) => !isCapstone || title === problem || title === exercise || parts.has(title))
    .flatMap((title): string[] => (title === exercise ? [title, HINTS, WRONG_ANSWERS] : [title]));
  const found = [...parts].filter(([title, tokens]) => title && tokens.length > 0).map(([title]) => title);
  if (found.join() !== outline.join()) {
    throw new Error(`It needs text under each of: ${outline.join(', ')}. It has: ${found.join(', ')}.`);
  }
  const opening = parts.get('')?.map(({ type }) => type);
  if (opening?.join() !== 'heading,paragraph') throw new Error('It must open with a title and one sentence.');
}

function pythonOf(tokens: Token[]): AuthoredLesson['python'] {
  return tokens.flatMap((token, index) => {
    const next = tokens[index + 1];
    return isFence(token, 'python')
      ? [{ source: token.text, output: isFence(next, 'output') ? next.text : undefined }]
      : [];
  });
}

function snippetsOf(tokens: Token[]): AuthoredLesson['snippets'] {
  return tokens.flatMap((token, index) => {
    if (!isFence(token, 'ts run')) return [];
    const output = tokens[index + 1];
    if (!isFence(output, 'output')) throw new Error(`This snippet needs an output fence after it:\n${token.text}`);
    return [{ source: token.text, output: output.text }];
  });
}
