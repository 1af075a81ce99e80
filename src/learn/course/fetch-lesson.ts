import { fetchCourseFile } from '../../ui/offline/course-file.ts';
import type { Lesson } from './lesson.ts';

export const fetchLesson = async (path: string): Promise<Lesson> => (await fetchCourseFile(path)).json();
