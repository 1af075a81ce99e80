/** The parts of a product's page that change with the variant. The builder draws them first, and the script again. */
import { fullName, type ModifierSet } from '../../domain/modifiers/modifier-set.ts';
import { MOST_UNITS } from '../../domain/online/link-values.ts';
import type { Listing, PublishedItem } from '../../domain/online/published.ts';
import { areToldApartByOptions } from '../../ui/storefront/product/variant-choice.ts';
import { optionValues } from '../../ui/storefront/product/variants.ts';
import { html, type Html } from '../html.ts';
import type { PriceList, View } from '../price-list.ts';
import { priceTag, titleOf } from './cards.ts';

export interface Choice extends View {
  readonly listing: Listing;
  readonly chosen: PublishedItem;
}

export const firstChoice = (listing: Listing): PublishedItem =>
  listing.find(({ isSoldOut }) => !isSoldOut) ?? listing[0];

export function picturesOf({ listing, chosen }: Pick<Choice, 'listing' | 'chosen'>): readonly string[] {
  return [chosen, ...listing].find(({ images }) => images?.length)?.images ?? [];
}

function gallery(choice: Choice): Html {
  const { root, listing } = choice;
  const pictures = picturesOf(choice);
  const slides = pictures.map((picture, at) =>
    at === 0
      ? html`<img id="picture-1" src="${root}${picture}" alt="${titleOf(listing)}" fetchpriority="high" />`
      : html`<img id="picture-${at + 1}" src="${root}${picture}" alt="Picture ${at + 1}" loading="lazy" />`,
  );
  if (pictures.length < 2) return html`<div class="slides">${slides}</div>`;
  return html`<div class="slides" role="group" aria-label="Pictures" tabindex="0">${slides}</div>
    <div class="thumbnails">
      ${pictures.map((picture, at) => html`<a href="#picture-${at + 1}"><img src="${root}${picture}" alt="Show picture ${at + 1}" loading="lazy" /></a>`)}
    </div>`;
}

function offer({ prices, chosen }: Choice): Html {
  const product = prices.product(chosen);
  const { pricesIncludeTax, taxRate, taxName } = prices.shop.settings;
  const isTaxed = Number(chosen.taxRate ?? taxRate) > 0;
  return html`<p class="price">${priceTag(prices, product, chosen.soldBy)}</p>
    <p class="soft small">
      <span class="${chosen.isSoldOut ? 'stock out' : 'stock'}">${chosen.isSoldOut ? 'Sold out' : 'In stock'}</span>
      ${isTaxed && html`· ${taxName || 'Tax'} ${pricesIncludeTax ? 'included' : 'is added in the cart'}`}
    </p>`;
}

function options({ prices, listing, chosen }: Choice): Html {
  if (listing.length === 1) return html``;
  const products = listing.map((item) => prices.product(item));
  if (!areToldApartByOptions(products)) {
    const option = (item: PublishedItem): Html =>
      html`<option value="${item.sku}" ${item === chosen && 'selected'}>
        ${item.name}${item.isSoldOut && ' (sold out)'}
      </option>`;
    return html`<label class="field"
      >Version
      <select id="version" name="version">
        ${listing.map(option)}
      </select></label
    >`;
  }
  return html`${[...optionValues(products)].map(([name, values], group) => {
    const isLikeChosen = ({ options: own = {} }: PublishedItem): boolean =>
      Object.entries(chosen.options ?? {}).every(([other, value]) => other === name || own[other] === value);
    const chip = (value: string, at: number): Html => {
      const isSoldOut = listing.find((item) => item.options?.[name] === value && isLikeChosen(item))?.isSoldOut;
      return html`<label class="${isSoldOut ? 'chip out' : 'chip'}">
        <input
          type="radio"
          id="option-${group}-${at}"
          name="option-${group}"
          value="${value}"
          data-option="${name}"
          ${chosen.options?.[name] === value && 'checked'}
        />
        ${value}${isSoldOut && html`<span class="unseen">, sold out</span>`}
      </label>`;
    };
    return html`<fieldset>
      <legend>${name}</legend>
      <div class="chips">${values.map(chip)}</div>
    </fieldset>`;
  })}`;
}

function modifierSet(prices: PriceList, set: ModifierSet, number: number): Html {
  // A radio button cannot be cleared again, so it is used only where exactly one must be picked.
  const type = set.min === 1 && set.max === 1 ? 'radio' : 'checkbox';
  return html`<fieldset>
    <legend>${set.name} <span class="soft">${set.rule}</span></legend>
    <div class="chips">
      ${set.choices.map(
        (choice) =>
          html`<label class="chip">
            <input type="${type}" name="set-${number}" value="${fullName(choice)}" data-most="${set.max}" />
            ${choice.name}${!choice.price.isZero && ` +${prices.format(choice.price)}`}
          </label>`,
      )}
    </div>
  </fieldset>`;
}

function questions({ prices, chosen }: Choice): Html {
  const { modifierSets, unit } = prices.rules(chosen);
  return html`${modifierSets.map((set, number) => modifierSet(prices, set, number))}
  ${
    unit
      ? html`<label class="field short"
          >Amount in ${unit} <input name="measure" inputmode="decimal" value="1" autocomplete="off"
        /></label>`
      : html`<label class="field short"
          >Quantity <input name="quantity" type="number" min="1" max="${MOST_UNITS}" value="1"
        /></label>`
  }`;
}

function facts({ prices, chosen }: Choice): Html {
  const product = prices.product(chosen);
  const parts = product.parts.map((part) => `${part.quantity} × ${part.product.name}`).join(', ');
  const rows = [...(parts ? [['Holds', parts]] : []), ...(chosen.details ?? [])];
  return html`${
      rows.length > 0 &&
      html`<dl class="details">
        ${rows.map(
          ([name, value]) =>
            html`<div>
              <dt>${name}</dt>
              <dd dir="auto">${value}</dd>
            </div>`,
        )}
      </dl>`
    }
    <p class="soft small">${[...product.facts, `Item ${chosen.sku}`].join(' · ')}</p>`;
}

/** By the id of the element that holds each. */
export const PRODUCT_PARTS = { gallery, offer, options, questions, facts };
