import { Till } from '../../../app/till/till.ts';
import type { Ticket } from '../../../domain/till/ticket.ts';
import { liveObject } from '../../bridge/live-object.svelte.ts';
import type { Live } from '../../bridge/live.svelte.ts';

/** The ticket on the till. The page binds to one `Ticket`, which follows each edit once that is saved, by any tab. */
export const liveTicket = (): Live<Ticket | undefined> =>
  liveObject(
    ({ context }) => new Till(context.store).ticket(),
    (open, stored) => (open.catchUp(stored), open),
  );
