import type { ColumnMatching } from '../../app/transfer/catalog-files.ts';
import { parseNumber } from '../cells/numbers.ts';
import { isCurrency } from '../cells/units.ts';
import { keyOf } from '../cells/words.ts';
import { splitUnit } from './header-names.ts';
import { isStockWord } from './prices-and-counts.ts';
import { KINDS, STATUSES, vitrineColumnId } from './vitrine-columns.ts';

/** A column such as `Size` or `Colour`, whose header is the option's name. A sheet may have several. */
export const OPTION = 'option';

/** A column that says what one price is for: a piece, a box or a kilogram. */
export const UNIT = 'sold_by';

/** What sellers call each column, the surest name first. */
const USUAL_NAMES: Record<string, string> = {
  sku:
    'sku|sku code|product sku|item sku|seller sku|custom label|product code|item code|stock code|item number|item no|article number|' +
    'article no|part number|part no|artikelnummer|artikelnr|art nr|ugs|référence|réf|referencia|código|codice|kod|артикул|код|品番|货号|code|product id|item id|id',
  name:
    'name|product name|item name|title|product title|book title|titel|titre|título|titolo|item title|produktname|artikelname|bezeichnung|artikelbezeichnung|' +
    'nom|nom du produit|désignation|libellé|nombre|nombre del producto|nome|naam|product|item|article|artikel|produkt|produit|producto|artículo|' +
    'produto|prodotto|articolo|nazwa|název|namn|navn|ürün adı|ürün|nama|nama produk|nama barang|tên sản phẩm|наименование|название|товар|назва|商品名|商品名称|品名|名称|상품명|ชื่อสินค้า|اسم المنتج|الاسم',
  price:
    'price|selling price|sell price|sales price|retail price|regular price|unit price|price each|item price|verkaufspreis|vk|' +
    'vk preis|preis|einzelpreis|regulärer preis|prix|prix de vente|prix ttc|prix unitaire|tarif|precio|precio de venta|pvp|' +
    'prezzo|prijs|preço|cena|pris|hinta|fiyat|harga|harga jual|giá|цена|ціна|価格|单价|价格|售价|가격|ราคา|السعر|retail|list price|rrp',
  cost: 'cost|cost price|unit cost|cost per item|purchase price|supply price|einkaufspreis|ek|prix d’achat|coste|costo|custo',
  sale_price: 'sale price|offer price|special price|discount price|angebotspreis|prix promo|precio rebajado',
  compare_at_price:
    'compare at price|compare price|was price|old price|original price|msrp|uvp|streichpreis|prix barré',
  stock:
    'stock|quantity|qty|stock quantity|stock qty|stock level|in stock|on hand|qty on hand|quantity on hand|inventory|' +
    'current quantity|quantity available|available quantity|copies|units in stock|bestand|lagerbestand|lager|menge|anzahl|quantité|qté|cantidad|existencias|inventario|voorraad|' +
    'estoque|quantidade|quantità|giacenza|ilość|stok|остаток|количество|在庫|库存|재고',
  category:
    'category|categories|product category|category name|category leaf name|department|collection|kategorie|warengruppe|catégorie|famille|categoría|kategoria|kategori|категория|product type',
  description:
    'description|product description|item description|long description|details|beschreibung|descripción|short description',
  barcode: 'barcode|ean|ean13|ean code|upc|gtin|isbn|isbn13|isbn10|strichcode|code barres|code barre|código de barras',
  images:
    'images|image|image url|image link|image1|picture|pictures|photo|photo url|item photo url|bild|bilder|imagen|foto',
  tags: 'tags|keywords|labels|schlagwörter|étiquettes|etiquetas',
  weight_kg: 'weight|gewicht|poids|peso|shipping weight|grams',
  length_cm: 'length|länge|longueur|longitud|largo|depth',
  width_cm: 'width|breite|largeur|ancho|anchura',
  height_cm: 'height|höhe|hauteur|altura|alto',
  status: 'status|active|published|aktiv|statut|estado',
  type: 'type|kind|typ|tipo',
  tax_rate: 'tax rate|vat rate|mwst satz|steuersatz|taux de tva',
  low_stock_at: 'reorder level|reorder point|low stock|minimum stock|mindestbestand',
  modifiers: 'modifiers|modifier sets',
  one_off: 'one off|one of a kind|unique|ooak|unikat|einzelstück|pièce unique',
  [UNIT]: 'unit|uom|unit of measure|sold per|priced per|per|einheit|je|unité|unidad|unidade|ед изм',
  [OPTION]: 'size|colour|color|variant|variation|flavour|flavor|scent|größe|grösse|farbe|taille|couleur|talla',
};

interface Guess {
  readonly id: string;
  /** Lower is surer. */
  readonly rank: number;
}

const GUESSES = new Map<string, Guess>(
  Object.entries(USUAL_NAMES).flatMap(([id, names]) =>
    names.split('|').map((name, rank) => [keyOf(name), { id, rank }]),
  ),
);
const TRAILING_UNIT =
  /[ _](?:in[ _])?(?:kg|g|grams|lbs?|oz|cm|mm|in|usd|euro?|gbp|chf|cad|aud|(?:incl?\.? )(?:vat|tax)|brutto)$|(?: per | je | pro | ?\/ ?)(?:100 ?)?(?:kg|kilo|g|lb|oz|l|ml|litre|liter|m|metre|meter|yard|h|hour)$/i;

function guessOf(header: string): Guess | undefined {
  const own = vitrineColumnId(header);
  if (own) return { id: own, rank: -1 };
  return GUESSES.get(keyOf(header)) ?? GUESSES.get(keyOf(splitUnit(header).name.trim().replace(TRAILING_UNIT, '')));
}

export function guessableHeaders(headers: readonly string[]): number {
  return new Set(headers.flatMap((header) => guessOf(header)?.id ?? [])).size;
}

/** Whether the sheet is in Vitrine's own format, so that nothing has to be guessed. Unknown columns may sit in it. */
export function isVitrines(headers: readonly string[], samples: readonly (readonly string[])[]): boolean {
  const own = new Set(headers.flatMap((header) => vitrineColumnId(header) ?? []));
  const isEnough =
    (own.has('name') && own.has('price')) || (own.has('sku') && own.size === headers.filter(Boolean).length);
  const needsNoGuess = (header: string, at: number): boolean => {
    const guess = guessOf(header);
    if (!guess || (header === guess.id && vitrineColumnId(header))) return true;
    // A seller's own `Type` column may hold anything, while Vitrine's `type` must hold a kind of product.
    return vitrineColumnId(header) ? checkedAgainst(samples[at] ?? [], guess) === guess : own.has(guess.id);
  };
  return isEnough && headers.every(needsNoGuess);
}

export function guessColumns(headers: readonly string[], samples: readonly (readonly string[])[]): ColumnMatching {
  const guesses = headers.map((header, at) => checkedAgainst(samples[at] ?? [], guessOf(header)));
  const surest = new Map<string, Guess>();
  for (const guess of guesses)
    if (guess && guess.rank < (surest.get(guess.id)?.rank ?? Infinity)) surest.set(guess.id, guess);
  const matching = guesses.map((guess, at) => {
    if (guess?.id === OPTION) return OPTION;
    return guess && guesses.indexOf(surest.get(guess.id)) === at ? guess.id : '';
  });

  // Many sheets call the name "Description", or the only price "Sale price".
  for (const [needed, standIn] of [
    ['name', 'description'],
    ['price', 'sale_price'],
  ] as const) {
    if (!matching.includes(needed) && matching.includes(standIn)) matching[matching.indexOf(standIn)] = needed;
  }
  return matching;
}

/** For a list with no header. The name is the wordiest column, and the price is the only one that looks like money. */
export function guessByValues(samples: readonly (readonly string[])[]): ColumnMatching {
  const isAmount = (text: string): boolean => {
    const number = parseNumber(text);
    return number !== undefined && (!number.unit || isCurrency(number.unit));
  };
  const numeric = samples.filter((texts) => texts.filter(isAmount).length * 2 > texts.length);
  const withCents = numeric.filter((texts) => texts.some((text) => /[.,]\d\d?(?!\d)|\p{Sc}/u.test(text)));
  const prices = withCents.length > 0 ? withCents : numeric;
  const letters = (texts: readonly string[]): number => texts.join('').replace(/\P{L}/gu, '').length;
  // A description would be wordier still, but it comes after the name.
  const wordy = samples.filter((texts) => !numeric.includes(texts) && letters(texts) > 0);
  const most = Math.max(0, ...wordy.map(letters));
  const name =
    wordy.find((texts) => letters(texts) * 4 > most && texts.some((text) => /\p{Ll}|\p{Lo}| /u.test(text))) ?? wordy[0];
  return samples.map((texts) => (texts === name ? 'name' : prices.length === 1 && texts === prices[0] ? 'price' : ''));
}

/** A header can mislead: `Type` may hold "Mug", and `In stock` may hold "yes". */
function checkedAgainst(samples: readonly string[], guess: Guess | undefined): Guess | undefined {
  if (!guess || samples.length === 0) return guess;
  if (guess.id === 'type' && !samples.some((text) => KINDS.meaningOf(text))) return { id: 'category', rank: 99 };
  if (guess.id === 'status' && !samples.some((text) => STATUSES.meaningOf(text))) return undefined;
  if (guess.id === 'stock' && !samples.some((text) => /\d/.test(text) || isStockWord(text))) return undefined;
  return guess;
}
