import { THIS_DEVICE } from '../../../app/sharing/this-device.ts';
import { live, type Live } from '../../bridge/live.svelte.ts';

/**
 * Whether the open shop is shared with other devices. Asking loads none of sharing's code.
 * It reads what sharing writes last, so a shop whose tab was closed half way is offered the start again.
 */
export const liveIsShared = (): Live<boolean> =>
  live(({ context }) => context.store.read(async ({ documents }) => Boolean(await documents.get(THIS_DEVICE))));
