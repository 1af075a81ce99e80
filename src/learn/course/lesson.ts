import type { SkuQuantity } from '../../domain/catalog/product-data.ts';

/** A lesson as the page receives it. src/tooling/course makes these from src/learn/lessons at build time. */
export interface Lesson extends LessonSummary {
  sections: Section[];
  exercise: Exercise;
}

export interface LessonSummary {
  /** Its address, and the key of its saved work: `4`, or `1b` for the second part of lesson 1. */
  id: string;
  /** The parts of a lesson share one number. */
  number: number;
  /** What a reader sees: `4`, `1a`, `1b`. */
  label: string;
  title: string;
  summary: string;
  isCapstone: boolean;
}

export const SECTION_TITLES = {
  problem: 'The problem',
  predict: 'Predict',
  shop: 'In the shop',
  source: 'The source',
  exercise: 'Exercise',
  limits: 'When not to use it',
  python: 'Coming from Python',
} as const;

export interface Section {
  kind: keyof typeof SECTION_TITLES;
  blocks: Block[];
}

/** Every `html` was made at build time from the project's own files, never from anything a user typed. */
export type Block =
  /** One paragraph, heading, list or table. */
  | { kind: 'prose'; html: string }
  | { kind: 'code'; html: string }
  | { kind: 'question'; id: string; options: Option[] }
  | { kind: 'snippet'; source: string; html: string }
  | { kind: 'excerpt'; path: string; lines: ExcerptLine[] }
  | { kind: 'shop'; walkthrough: Walkthrough }
  | { kind: 'diagram'; name: string }
  /** Two practice tills that share a shop. */
  | { kind: 'tills' };

/** A lesson's numbered steps, which the learner follows in the shop. */
export interface Walkthrough {
  route: string;
  label: string;
  stepsHtml: string[];
  /** What the cart holds when the steps begin. */
  cart: SkuQuantity[];
}

export interface Option {
  html: string;
  explanationHtml: string;
  isRight: boolean;
}

/** A line without a number stands for lines left out. */
export interface ExcerptLine {
  number?: number;
  html: string;
}

export interface Exercise {
  starter: string;
  solution: string;
  solutionHtml: string;
  checks: string;
  hintsHtml: string[];
}

/** One section of a lesson as plain text, for searching. */
export interface Passage {
  lesson: Pick<LessonSummary, 'id' | 'label' | 'title'>;
  section: Section['kind'];
  text: string;
  /** The terms in bold, which is how a lesson introduces one. */
  terms: string[];
  /** The names in its code and excerpts. */
  names: string[];
}

/** What `virtual:course` holds. Paths are relative to the app's page. */
export interface CourseContents {
  lessons: (LessonSummary & { path: string })[];
  paths: Record<'passages' | 'compiler' | 'types' | 'sandbox' | 'runner' | 'tracer' | 'practiceShop', string>;
}

const CORE = { title: 'Core', summary: 'What objects are, and the ideas that every design is built from.' };
const DESIGN = { title: 'Design', summary: 'Patterns that the shop relies on, and some that it does better without.' };
const CAPSTONE = {
  title: 'Capstone',
  summary: 'A seller asks for something new, and the classes are yours to design.',
};
const LAST_CORE_LESSON = 10;

export const PARTS = [CORE, DESIGN, CAPSTONE];

export function partOf({ number, isCapstone }: LessonSummary): typeof CORE {
  if (isCapstone) return CAPSTONE;
  return number <= LAST_CORE_LESSON ? CORE : DESIGN;
}
