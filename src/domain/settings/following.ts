/** The settings that can take their value from another one, until the seller gives them their own. */
const LEADERS = { reducedTaxRate: 'taxRate', taxShipping: 'pricesIncludeTax' } as const;

export type Follower = keyof typeof LEADERS;

export const FOLLOWERS = Object.keys(LEADERS) as Follower[];

/** Settings that say which of them follow another. */
type Following = Readonly<Record<(typeof LEADERS)[Follower], unknown>> & { readonly following: readonly Follower[] };

/** Gives each setting that follows another the value of that one. */
export function withLeadersFollowed<Settings extends Following>(settings: Settings): Settings {
  const values = settings.following.map((follower) => [follower, settings[LEADERS[follower]]]);
  return { ...settings, ...Object.fromEntries(values) };
}
