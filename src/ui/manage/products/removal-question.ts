import type { Question } from '../../components/notices.svelte.ts';

export const removalQuestion = (what: string): Question => ({
  title: `Remove ${what}?`,
  message: 'Past orders stay as they are. To stop selling something for now, archive it instead.',
  confirmLabel: 'Remove',
  danger: true,
});
