import { href } from '../../ui/routing/route.ts';
import type { Section } from './lesson.ts';

export const sectionAddress = (lesson: string, section: Section['kind']): string =>
  href(['learn', lesson], { section });
