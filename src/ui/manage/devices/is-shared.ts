import { live, type Live } from '../../bridge/live.svelte.ts';

/** Whether the open shop is shared with other devices. Asking loads none of sharing's code. */
export const liveIsShared = (): Live<boolean> =>
  live(({ context }) => context.store.read(({ member }) => Boolean(member)));
