import contents from 'virtual:course';
import type { CourseContents } from '../course/lesson.ts';
import type { Handout } from './handout.ts';

export const WHOLE_COURSE: Handout = { title: 'The whole course', lessons: contents.lessons.map(({ id }) => id) };

/** Leaves out any lesson that this release does not have. */
export const lessonsOf = (handout: Handout): CourseContents['lessons'] =>
  contents.lessons.filter(({ id }) => handout.lessons.includes(id));
