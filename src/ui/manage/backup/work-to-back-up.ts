import { BackupDesk } from '../../../app/office/backup-desk.ts';
import type { UnsavedWork } from '../../../app/office/unsaved-work.ts';
import { live, type Live } from '../../bridge/live.svelte.ts';

/** The answer is nothing when a backup holds everything, and in the demo, which needs none. */
export function workToBackUp(): Live<UnsavedWork | undefined> {
  return live(async ({ kind, context }) => {
    const status = kind === 'own' ? await new BackupDesk(context).status() : undefined;
    return status?.isBackedUp ? undefined : status;
  });
}
