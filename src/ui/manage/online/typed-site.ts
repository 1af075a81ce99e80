import type { SiteSettings } from '../../../domain/online/site-settings.ts';
import { readTypedCount } from '../../../domain/money/typed-amount.ts';

/** A site's settings as a form holds them. */
export type TypedSite = Record<keyof SiteSettings, string>;

export const typedSite = (settings: SiteSettings): TypedSite => ({
  ...settings,
  lapseDays: String(settings.lapseDays),
});

/** Only what was edited is saved, so that a change made meanwhile on another device stays. */
export function changesIn(typed: TypedSite, before: TypedSite): Partial<SiteSettings> {
  const edited = Object.entries(typed).filter(([name, text]) => text !== before[name as keyof TypedSite]);
  return Object.fromEntries(edited.map(([name, text]) => [name, name === 'lapseDays' ? readTypedCount(text) : text]));
}
