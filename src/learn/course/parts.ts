import type { LessonSummary } from './lesson.ts';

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
