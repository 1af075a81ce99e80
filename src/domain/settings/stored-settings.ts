import { isTimeZone } from '../shared/moment.ts';
import { withLeadersFollowed, type Follower } from './following.ts';
import { DEFAULT_SETTINGS, type ShopSettings } from './shop-settings.ts';

/** Whole settings, from what this release or an earlier one stored. */
export function settingsFrom(stored: Partial<ShopSettings> | null): ShopSettings {
  const settings = { ...DEFAULT_SETTINGS, ...stored };
  // A zone that this browser does not know would fail every transaction, as each one asks for the time.
  const timeZone = isTimeZone(settings.timeZone) ? settings.timeZone : DEFAULT_SETTINGS.timeZone;
  return withLeadersFollowed({ ...settings, timeZone, following: stored?.following ?? followersIn(settings) });
}

/** Versions 1 and 2 have no `following`. Their set-up copied the main rate to downloads, so equal rates mean one. */
function followersIn({ taxRate, reducedTaxRate }: ShopSettings): Follower[] {
  return reducedTaxRate === taxRate ? ['reducedTaxRate', 'taxShipping'] : ['taxShipping'];
}
