import { Money } from '../money/money.ts';
import { requiredText, wholeNumber } from '../shared/checks.ts';
import { InvalidValue } from '../shared/errors.ts';

const MOST_CHOICES = 100;

export interface ModifierSetData {
  readonly name: string;
  /** How many must be picked. It is 0 when absent. */
  readonly min?: number;
  /** How many may be picked. When absent, all of them. */
  readonly max?: number;
  readonly choices: readonly { readonly name: string; readonly price?: string }[];
}

/** One choice of one set. Its price is added to each unit of a line. */
export interface Modifier {
  readonly set: string;
  readonly name: string;
  readonly price: Money;
}

/** Names of sets and choices ignore letter case. */
export const nameKey = (name: string): string => name.trim().normalize().toLowerCase();

/** `Milk: Oat`. It tells a choice from one with the same name in another set. */
export const fullName = ({ set, name }: Modifier): string => `${set}: ${name}`;

/** A question to ask about a product, such as which milk. It knows its choices and how many to pick, and no product. */
export class ModifierSet {
  readonly name: string;
  readonly min: number;
  readonly max: number;
  readonly choices: readonly Modifier[];

  constructor(data: ModifierSetData, currency: string) {
    this.name = requiredText('name', data?.name, 60, 'name of the set');
    // A catalogue file lists a product's sets with semicolons between them.
    if (/[;:]/.test(this.name)) throw new InvalidValue('name', 'The name of a set cannot have a colon or a semicolon.');
    this.choices = Object.freeze(choicesOf(this.name, data.choices, currency));
    this.min = wholeNumber('min', data.min ?? 0, 0, this.choices.length, 'least to pick');
    this.max = wholeNumber('max', data.max ?? this.choices.length, Math.max(this.min, 1), MOST_CHOICES, 'most to pick');
    Object.freeze(this);
  }

  /** Says how many to pick, as in `Choose up to 2`. */
  get rule(): string {
    const { min, max } = this;
    if (min === max) return `Choose ${min}`;
    return min === 0 ? `Choose up to ${max}` : `Choose ${min} to ${max}`;
  }

  allows(count: number): boolean {
    return count >= this.min && count <= this.max;
  }

  /** Its own choices among `picked`, in its own order. Too few or too many are refused. */
  pick(picked: readonly Modifier[]): Modifier[] {
    const own = this.choices.filter((choice) => picked.includes(choice));
    if (this.allows(own.length)) return own;
    throw new InvalidValue('modifiers', `${this.rule} from ${this.name}.`);
  }

  toJSON(): Required<ModifierSetData> {
    const choices = this.choices.map(({ name, price }) => ({ name, price: price.toJSON().amount }));
    return { name: this.name, min: this.min, max: this.max, choices };
  }
}

function choicesOf(set: string, given: ModifierSetData['choices'], currency: string): Modifier[] {
  if (!Array.isArray(given) || given.length === 0 || given.length > MOST_CHOICES) {
    throw new InvalidValue('choices', `A set needs from 1 to ${MOST_CHOICES} choices.`);
  }
  const taken = new Set<string>();
  return given.map((choice, i) => {
    const name = requiredText(`choices.${i}.name`, choice?.name, 60, 'name of the choice');
    if (taken.has(nameKey(name))) throw new InvalidValue(`choices.${i}.name`, `${set} has ${name} already.`);
    taken.add(nameKey(name));
    return Object.freeze({ set, name, price: Money.parse(choice.price || '0', currency, `choices.${i}.price`) });
  });
}
