import type { MeasureUnit, ProductData } from '../catalog/product-data.ts';
import { fullName, nameKey, type Modifier, type ModifierSet } from '../modifiers/modifier-set.ts';
import { Money } from '../money/money.ts';
import { optionalText, wholeNumber } from '../shared/checks.ts';
import { InvalidValue } from '../shared/errors.ts';
import type { ItemChoices } from './cart-item.ts';
import { LineChoices } from './line-choices.ts';
import { Measure } from './measure.ts';

/** What a product's data says about how it is sold. */
export type SoldAs = Pick<ProductData, 'name' | 'modifiers' | 'soldBy' | 'openPrice'>;

/** What may and must be chosen for a line of one product. It turns what was typed into choices, or refuses it. */
export class LineRules {
  readonly modifierSets: readonly ModifierSet[];
  /** Present when the product is sold by measure. */
  readonly unit: MeasureUnit | undefined;
  readonly hasOpenPrice: boolean;
  readonly #name: string;
  readonly #currency: string;

  /** A set that the product names, and that is not among `sets`, is passed over. */
  constructor(product: SoldAs, sets: readonly ModifierSet[], currency: string) {
    const named = [...new Set(product.modifiers?.map(nameKey))];
    this.modifierSets = named.flatMap((key) => sets.find(({ name }) => nameKey(name) === key) ?? []);
    this.unit = product.soldBy;
    this.hasOpenPrice = product.openPrice ?? false;
    this.#name = product.name;
    this.#currency = currency;
  }

  /** Whether a modifier, a measure or a price must be asked for before the product is added. */
  get needsAsking(): boolean {
    return this.modifierSets.length > 0 || this.unit !== undefined || this.hasOpenPrice;
  }

  choose({ modifiers, measure, price, note, weighing }: ItemChoices): LineChoices {
    return new LineChoices({
      modifiers: this.#modifiers(modifiers ?? []),
      measure: this.#measure(measure ?? ''),
      price: this.#price(price ?? ''),
      note: optionalText('note', note, 200),
      weighing: this.unit && weighing && wholeNumber('weighing', weighing, 2),
    });
  }

  #modifiers(names: readonly string[]): Modifier[] {
    if (!Array.isArray(names)) throw new InvalidValue('modifiers', 'Give the modifiers as a list of names.');
    const picked = names.map((name) => this.#find(String(name)));
    const repeated = picked.find((choice, i) => picked.indexOf(choice) < i);
    if (repeated) throw new InvalidValue('modifiers', `${repeated.name} can be chosen only once.`);
    return this.modifierSets.flatMap((set) => set.pick(picked));
  }

  #find(name: string): Modifier {
    const [found, other] = this.modifierSets
      .flatMap(({ choices }) => choices)
      .filter((choice) => [choice.name, fullName(choice)].map(nameKey).includes(nameKey(name)));
    if (!found) throw new InvalidValue('modifiers', `"${name.slice(0, 60)}" is not a choice for ${this.#name}.`);
    if (other) throw new InvalidValue('modifiers', `Say which is meant: "${fullName(found)}" or "${fullName(other)}".`);
    return found;
  }

  #measure(typed: string): Measure | undefined {
    if (this.unit && typed !== '') return new Measure(typed, this.unit);
    if (this.unit) throw new InvalidValue('measure', `Enter how much of ${this.#name}, in ${this.unit}.`);
    if (typed !== '') throw new InvalidValue('measure', `${this.#name} is not sold by measure.`);
    return undefined;
  }

  #price(typed: string): Money | undefined {
    if (typed !== '') return Money.parse(typed, this.#currency, 'price');
    if (this.hasOpenPrice) throw new InvalidValue('price', `${this.#name} needs a price, which is given at the till.`);
    return undefined;
  }
}
