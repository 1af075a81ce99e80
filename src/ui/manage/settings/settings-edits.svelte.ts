import { plainDigits, readTypedCount } from '../../../domain/money/typed-amount.ts';
import { withLeadersFollowed } from '../../../domain/settings/following.ts';
import type { SettingsChanges } from '../../../domain/settings/revise-settings.ts';
import type { ShopSettings } from '../../../domain/settings/shop-settings.ts';

/** What has been changed on the settings page and not saved yet. Every other field shows the shop's present value. */
export class SettingsEdits {
  readonly #saved: () => ShopSettings;
  #typed = $state<Partial<Record<keyof ShopSettings, string>>>({});
  #chosen = $state<Partial<ShopSettings>>({});

  constructor(saved: () => ShopSettings) {
    this.#saved = () => asShown(saved());
  }

  get isDirty(): boolean {
    const saved = this.#saved();
    return Object.entries(this.changes).some(
      ([field, value]) => JSON.stringify(value) !== JSON.stringify(saved[field as keyof ShopSettings]),
    );
  }

  get changes(): SettingsChanges {
    const saved = this.#saved();
    const typed = Object.entries(this.#typed).map(([field, text]) => [
      field,
      readLike(saved[field as keyof ShopSettings], text),
    ]);
    return { ...$state.snapshot(this.#chosen), ...Object.fromEntries(typed) };
  }

  text(field: keyof ShopSettings): string {
    return this.#typed[field] ?? [this.#saved()[field]].flat().join(', ');
  }

  type(field: keyof ShopSettings, text = ''): void {
    this.#typed[field] = text;
  }

  value<Field extends keyof ShopSettings>(field: Field): ShopSettings[Field] {
    return this.#chosen[field] ?? withLeadersFollowed({ ...this.#saved(), ...this.#chosen })[field];
  }

  choose(changes: Partial<ShopSettings>): void {
    Object.assign(this.#chosen, changes);
  }

  clear(): void {
    this.#typed = {};
    this.#chosen = {};
  }
}

/** The rate for downloads is an empty field for as long as it follows the main rate. */
function asShown(settings: ShopSettings): ShopSettings {
  return settings.following.includes('reducedTaxRate') ? { ...settings, reducedTaxRate: '' } : settings;
}

/** Typed text becomes the kind of value that its setting holds. The domain checks it. */
function readLike(saved: unknown, text: string): string | number | number[] {
  if (typeof saved === 'number') return readTypedCount(text);
  if (!Array.isArray(saved)) return text.trim();
  const items = plainDigits(text)
    .split(/[\s,;]+/)
    .filter(Boolean);
  return items.map(readTypedCount);
}
