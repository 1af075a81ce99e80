/** The settings that shape a shop's receipts. Each may be empty. */
export interface PaperSettings {
  /** A stored picture, as `asset:<id>`. */
  readonly logo: string;
  /** As `#1d4237`. */
  readonly colour: string;
  readonly taxNumber: string;
  /** What the tax is called here: VAT, GST, MwSt. */
  readonly taxName: string;
  /** Printed on a sale that bears no tax, such as "Not registered for VAT". */
  readonly noTaxReason: string;
}

export const PAPER_DEFAULTS: PaperSettings = { logo: '', colour: '', taxNumber: '', taxName: '', noTaxReason: '' };

/** How an invoice was headed and worded on the day of sale. The invoice keeps it, whatever the settings become. */
export interface Letterhead extends Partial<PaperSettings> {
  readonly timeZone: string;
}

/** Empty settings are left out, because every order stores this. */
export function letterheadOf(settings: PaperSettings & { readonly timeZone: string }): Letterhead {
  const names = Object.keys(PAPER_DEFAULTS) as (keyof PaperSettings)[];
  const given = names.filter((name) => settings[name]).map((name) => [name, settings[name]]);
  return { ...Object.fromEntries(given), timeZone: settings.timeZone };
}
