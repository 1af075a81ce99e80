import { createContext } from 'svelte';
import { Till, type SaleOnTill } from '../../../app/till/till.ts';
import { Ticket } from '../../../domain/till/ticket.ts';
import { observeMembers } from '../../bridge/live-object.svelte.ts';
import { live, type Live } from '../../bridge/live.svelte.ts';
import { useShop } from '../../bridge/shop-context.ts';

/** `useTill()` gives the parts of the selling screen the till that `liveSale` follows. */
export const [useTill, provideTill] = createContext<Till>();

/**
 * The sale on the till. The page binds to one `Ticket`, which follows each edit once that is saved, by any tab.
 * An edit made through `till` brings its prices with it, so that a tap does not wait for the sale to be read again.
 */
export function liveSale(): { till: Till; ticket: Ticket; priced: Live<SaleOnTill> } {
  const ticket = Ticket.blank('');
  const follow = (sale: SaleOnTill): SaleOnTill => (ticket.catchUp(sale.ticket), sale);
  const priced = live(async ({ context }) => follow(await new Till(context.store).sale()));
  const till = new Till(useShop().context.store, (saved) => priced.accept(follow(saved)));
  return { till, ticket: observeMembers(ticket), priced };
}
