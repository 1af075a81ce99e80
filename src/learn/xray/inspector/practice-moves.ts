import type { Product } from '../../../domain/catalog/product.ts';
import { Money } from '../../../domain/money/money.ts';
import { Moment } from '../../../domain/shared/moment.ts';
import { Observable } from '../../../domain/shared/observable.ts';
import type { MemberOutline, ParameterOutline } from '../../source/class-outline.ts';
import { classesOf, fieldsOf } from '../recording/known-classes.ts';

/** What arguments are made from. */
export interface Supplies {
  readonly currency: string;
  readonly products: readonly Product[];
}

/** A form field that stands for one argument. */
export interface Blank {
  readonly name: string;
  readonly type: string;
  readonly example: string;
  readonly options?: readonly { value: string; label: string }[];
}

/** One thing that a learner can ask of a practice copy: a method to call, or a property to assign. */
export interface Move {
  /** As it would be written in code, like `customer.credit.spend(amount, reason)`. */
  readonly label: string;
  readonly name: string;
  readonly blanks: readonly Blank[];
  /** Given what was typed in each blank, makes the arguments, and gives back the call that is ready to be made. */
  prepare(typed: readonly string[]): () => unknown;
}

type Maker = (text: string, supplies: Supplies) => unknown;

/** Nothing is checked here: refusing a bad value is the object's job, and watching it do so is the lesson. */
const MAKERS: Readonly<Record<string, Maker>> = {
  string: (text) => text,
  Cause: (text) => text,
  number: (text) => (text.trim() === '' ? NaN : Number(text)),
  Money: (text, { currency }) => Money.parse(text, currency),
  Product: (sku, { products }) => products.find((product) => product.sku === sku),
  Moment: () => new Moment(new Date(), 'UTC', () => 'practice'),
};

const plainType = ({ type }: ParameterOutline): string => type.replace(' | undefined', '');
const canMake = (parameter: ParameterOutline): boolean => Object.hasOwn(MAKERS, plainType(parameter));

/** The public methods and setters whose arguments can be typed in, on `object` and on the observables that it owns. */
export function movesOf(object: object, variable: string, supplies: Supplies): Move[] {
  const members = classesOf(object)
    .flatMap(({ outline }) => outline.members)
    .filter(({ access, isStatic }) => access === 'public' && !isStatic)
    .filter(
      (member, index, all) => all.findIndex(({ name, kind }) => name === member.name && kind === member.kind) === index,
    );
  const own = members
    .filter(({ kind, name }) => (kind === 'method' || kind === 'set') && !name.startsWith('['))
    .filter(({ parameters }) => parameters.every((parameter) => canMake(parameter) || parameter.isOptional))
    .map((member) => moveFor(object, variable, member, supplies));
  const parts = fieldsOf(object).flatMap(({ name, value }) => {
    const getter = members.find((member) => member.kind === 'get' && `#${member.name}` === name);
    return getter && value instanceof Observable ? movesOf(value, `${variable}.${getter.name}`, supplies) : [];
  });
  return [...own, ...parts];
}

function moveFor(
  object: object,
  variable: string,
  { name, kind, parameters }: MemberOutline,
  supplies: Supplies,
): Move {
  const asked = parameters.filter((parameter) => canMake(parameter) && parameter.type !== 'Moment');
  const names = asked.map((parameter) => parameter.name).join(', ');
  return {
    name,
    label: kind === 'set' ? `${variable}.${name} = …` : `${variable}.${name}(${names})`,
    blanks: asked.map((parameter) => blankFor(parameter, supplies)),
    prepare(typed) {
      const inputs = parameters.map((one) => MAKERS[plainType(one)]?.(typed[asked.indexOf(one)] ?? '', supplies));
      if (kind === 'set') return () => void Reflect.set(object, name, inputs[0]);
      return () => Reflect.apply(Reflect.get(object, name), object, inputs);
    },
  };
}

function blankFor(parameter: ParameterOutline, { products }: Supplies): Blank {
  const { name } = parameter;
  const type = plainType(parameter);
  const firstSku = products[0]?.sku ?? '';
  if (type === 'Product') {
    return { name, type, example: firstSku, options: products.map(({ sku, name }) => ({ value: sku, label: name })) };
  }
  const forText: Record<string, string> = { sku: firstSku, email: 'not an email', percent: '10' };
  return { name, type, example: { number: '2', Money: '25' }[type] ?? forText[name] ?? 'Practice' };
}
