import type { OwnField } from '../catalog/own-fields.ts';
import type { PayTo } from '../payment-codes/pay-to.ts';
import { FOLLOWERS } from '../settings/following.ts';
import type { ShopSettings } from '../settings/shop-settings.ts';
import type { Fields } from './edited-record.ts';

// The settings, as the fields that two devices may edit apart. An object is merged key by key and a list as a whole, so
// what can change one by one becomes an object, and what is right only together is put in a list.

type Tiers = Pick<ShopSettings, 'silverFrom' | 'goldFrom' | 'platinumFrom'>;

interface SettingsFields extends Fields {
  readonly features?: Readonly<Record<string, true>>;
  readonly ownFields?: Readonly<Record<string, OwnField>>;
  readonly tiers: readonly [Tiers];
  readonly payTo: readonly [PayTo];
}

export function fieldsOfSettings(settings: ShopSettings): SettingsFields {
  const { features, ownFields, silverFrom, goldFrom, platinumFrom, payTo, following, ...rest } = settings;
  return {
    ...rest,
    // A setting that follows another has no value of its own, so changing its leader is no edit of it.
    ...Object.fromEntries(following.map((name) => [name, undefined])),
    features: Object.fromEntries(features.map((name) => [name, true])),
    ownFields: Object.fromEntries(ownFields.map((field) => [`named ${field.name.toLowerCase()}`, field])),
    tiers: [{ silverFrom, goldFrom, platinumFrom }],
    payTo: [payTo],
  };
}

export function settingsOfFields(fields: Fields): Partial<ShopSettings> {
  const { features = {}, ownFields = {}, tiers, payTo, ...rest } = fields as SettingsFields;
  return {
    ...rest,
    ...tiers[0],
    following: FOLLOWERS.filter((name) => fields[name] === undefined),
    features: Object.keys(features) as ShopSettings['features'],
    ownFields: Object.values(ownFields),
    payTo: payTo[0],
  };
}
