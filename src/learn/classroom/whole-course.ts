import contents from 'virtual:course';
import { fetchLesson } from '../course/fetch-lesson.ts';
import type { CourseContents, Exercise } from '../course/lesson.ts';
import type { Handout } from './handout.ts';

export const WHOLE_COURSE: Handout = { title: 'The whole course', lessons: contents.lessons.map(({ id }) => id) };

/** Leaves out any lesson that this release does not have. */
export const lessonsOf = (handout: Handout): CourseContents['lessons'] =>
  contents.lessons.filter(({ id }) => handout.lessons.includes(id));

export async function exerciseOf(id: string): Promise<Exercise> {
  const { path = '' } = contents.lessons.find((lesson) => lesson.id === id) ?? {};
  return (await fetchLesson(path)).exercise;
}
