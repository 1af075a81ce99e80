import { getContext, setContext } from 'svelte';

/** What a screen at the till asks before it does something that a helper may not do alone. */
export interface OwnerApproval {
  /** Whether a helper is selling, with the back office locked. */
  readonly isNeeded: boolean;
  /** Asks for the owner's PIN, for this one action. `action` starts a sentence, as "A refund". */
  approves(action: string): Promise<boolean>;
}

const KEY = Symbol('owner approval');
const OWNER_IS_SELLING: OwnerApproval = { isNeeded: false, approves: () => Promise.resolve(true) };

export const provideOwnerApproval = (approval: OwnerApproval): OwnerApproval => setContext(KEY, approval);

export const useOwnerApproval = (): OwnerApproval => getContext<OwnerApproval | undefined>(KEY) ?? OWNER_IS_SELLING;
