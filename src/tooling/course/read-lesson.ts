import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Token, Tokens } from 'marked';
import { SECTION_TITLES, type Lesson, type Section } from '../../learn/course/lesson.ts';
import { blocksOf, isFence } from './blocks.ts';
import { highlight } from './highlight.ts';
import { splitAtHeadings, toHtml, tokensOf } from './markdown.ts';
import { applyPatch } from './patch.ts';

/** A lesson, and what only its tests need to know. */
export interface AuthoredLesson {
  lesson: Lesson;
  snippets: { source: string; output: string }[];
  wrongAnswers: () => { title: string; source: string }[];
}

const HINTS = 'Hints';
const WRONG_ANSWERS = 'Wrong answers';
/** A starter's deliberate type error is excused for the project's own check. The learner must meet it. */
const EXCUSED_ERROR = /^ *\/\/ @ts-expect-error.*\n/gm;

export function lessonFolders(root: string): string[] {
  const home = join(root, 'src/learn/lessons');
  return readdirSync(home)
    .filter((name) => /^\d\d-/.test(name))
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
  requireOutline(parts);

  const [title, summary] = part('') as [Tokens.Heading, Tokens.Paragraph];
  const solution = read('solution.ts');
  const hints = part(HINTS).flatMap((token): Tokens.ListItem[] => (token.type === 'list' ? token.items : []));
  const lesson: Lesson = {
    number: Number.parseInt(basename(folder), 10),
    title: title.text.replaceAll('`', ''),
    summary: summary.text.replaceAll('`', '').replaceAll('\n', ' '),
    sections: Object.entries(SECTION_TITLES).map(
      ([kind, heading]) => ({ kind, blocks: blocksOf(part(heading), kind, root) }) as Section,
    ),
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
  return { lesson, snippets: snippetsOf(tokens), wrongAnswers };
}

function requireOutline(parts: Map<string, Token[]>): void {
  const outline = Object.values(SECTION_TITLES).flatMap((title): string[] =>
    title === SECTION_TITLES.exercise ? [title, HINTS, WRONG_ANSWERS] : [title],
  );
  const found = [...parts].filter(([title, tokens]) => title && tokens.length > 0).map(([title]) => title);
  if (found.join() !== outline.join()) {
    throw new Error(`It needs text under each of: ${outline.join(', ')}. It has: ${found.join(', ')}.`);
  }
  const opening = parts.get('')?.map(({ type }) => type);
  if (opening?.join() !== 'heading,paragraph') throw new Error('It must open with a title and one sentence.');
}

function snippetsOf(tokens: Token[]): AuthoredLesson['snippets'] {
  return tokens.flatMap((token, index) => {
    if (!isFence(token, 'ts run')) return [];
    const output = tokens[index + 1];
    if (!isFence(output, 'output')) throw new Error(`This snippet needs an output fence after it:\n${token.text}`);
    return [{ source: token.text, output: output.text }];
  });
}
