import { AlreadySubscribed } from '../../app/checkout/second-plan.ts';
import type { Notices } from './notices.svelte.ts';

/** Pays, and asks before doing so for a plan that the buyer has already. It gives nothing when the answer is no. */
export async function askingAboutSecondPlan<Paid>(
  notices: Notices,
  pay: (secondPlan: boolean) => Promise<Paid>,
): Promise<Paid | undefined> {
  try {
    return await pay(false);
  } catch (error) {
    if (!(error instanceof AlreadySubscribed)) throw error;
    const question = { title: 'Subscribe twice?', message: error.message, confirmLabel: 'Add a second one' };
    return (await notices.confirm(question)) ? pay(true) : undefined;
  }
}
