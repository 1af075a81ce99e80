import type { Changes } from '../../../../app/ports/store.ts';
import type { Sharing } from '../../../../app/sharing/sharing.ts';
import { live, type Live } from '../../../bridge/live.svelte.ts';
import { useShop } from '../../../bridge/shop-context.ts';

function concernsSharing({ written }: Changes): boolean {
  const documents = written.byTable.get('documents') ?? [];
  return written.hasTable('journal') || documents === 'all' || [...documents].some((id) => /^shar(ed|ing):/.test(id));
}

/** Keeps the answer to a question about sharing up to date. It is asked at most once in `pauseMs`. */
export function liveSharing<T>(ask: (sharing: Sharing) => Promise<T>, pauseMs = 50): Live<T> {
  const { context, changes } = useShop();
  const answer = live(async () => ask(await context.sharing()));
  $effect(() => {
    let pause: ReturnType<typeof setTimeout> | undefined;
    const unsubscribe = changes.subscribe(() => {
      if (!concernsSharing(changes)) return;
      pause ??= setTimeout(() => {
        pause = undefined;
        answer.refresh();
      }, pauseMs);
    });
    return () => {
      unsubscribe();
      clearTimeout(pause);
    };
  });
  return answer;
}
