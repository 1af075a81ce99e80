import { isCurrency } from '../cells/units.ts';
import { keyOf } from '../cells/words.ts';
import { splitUnit } from './header-names.ts';
import { vitrineColumnId } from './vitrine-columns.ts';

// What a header alone says about its column, in a sheet that a seller made.

/** A column such as `Size` or `Colour`, whose header is the option's name. A sheet may have several. */
export const OPTION = 'option';

/** A column that says what one price is for: a piece, a box or a kilogram. */
export const UNIT = 'sold_by';

/** A yes-or-no column that says whether the sale price beside it applies. */
export const ON_SALE = 'on_sale';

/** What sellers call each column, the surest name first. */
const USUAL_NAMES: Record<string, string> = {
  sku:
    'sku|sku code|product sku|item sku|product code sku|seller sku|custom label|product code|item code|stock code|item number|item no|article number|' +
    'article no|part number|part no|artikelnummer|artikelnr|art nr|ugs|référence|réf|referencia|código|codice|kod|артикул|код|品番|货号|מק״ט|code|product id|item id|id',
  name:
    'name|product name|item name|title|product title|book title|titel|titre|título|titolo|item title|produktname|artikelname|bezeichnung|artikelbezeichnung|' +
    'nom|nom du produit|désignation|libellé|nombre|nombre del producto|nome|naam|product|item|article|artikel|produkt|produit|producto|artículo|' +
    'produto|prodotto|articolo|nazwa|název|namn|navn|ürün adı|ürün|nama|nama produk|nama barang|tên sản phẩm|наименование|название|товар|назва|商品名|商品名称|品名|名称|상품명|ชื่อสินค้า|اسم المنتج|الاسم|' +
    'שם|όνομα|nimi|név|denumire|नाम|service|dish|treatment',
  price:
    'price|selling price|sell price|sales price|retail price|regular price|unit price|price each|item price|verkaufspreis|vk|' +
    'vk preis|preis|einzelpreis|regulärer preis|prix|prix de vente|prix ttc|prix unitaire|tarif|precio|precio de venta|pvp|' +
    'prezzo|prijs|preço|cena|pris|hinta|fiyat|harga|harga jual|giá|цена|ціна|価格|单价|价格|售价|가격|ราคา|السعر|' +
    'מחיר|τιμή|ár|preț|मूल्य|價格|單價|値段|単価|preco de venda|prezzo di vendita|verkoopprijs|стоимость|retail|list price|rrp|srp|mrp',
  cost: 'cost|cost price|unit cost|cost per item|purchase price|supply price|einkaufspreis|ek|prix d’achat|coste|costo|custo',
  sale_price:
    'sale price|offer price|special price|discount price|discounted price|promo price|angebotspreis|prix promo|precio rebajado',
  compare_at_price:
    'compare at price|compare price|was price|old price|original price|msrp|uvp|streichpreis|prix barré',
  stock:
    'stock|quantity|qty|stock quantity|stock qty|stock level|in stock|on hand|stock on hand|current stock|stock count|soh|qty on hand|quantity on hand|inventory|' +
    'current quantity|quantity available|available quantity|copies|units in stock|bestand|lagerbestand|lager|menge|anzahl|quantité|qté|cantidad|existencias|inventario|voorraad|' +
    'estoque|quantidade|quantità|giacenza|ilość|stok|остаток|количество|кількість|在庫|在庫数|库存|재고',
  category:
    'category|categories|product category|category name|category leaf name|department|collection|kategorie|warengruppe|catégorie|famille|categoría|kategoria|kategori|категория|категорія|קטגוריה|カテゴリ|product type',
  description:
    'description|product description|item description|long description|details|beschreibung|descripción|descrição|descrizione|omschrijving|opis|описание|опис|説明|short description',
  barcode: 'barcode|ean|ean13|ean code|upc|gtin|isbn|isbn13|isbn10|strichcode|code barres|code barre|código de barras',
  images:
    'images|image|image url|image link|image1|img|picture|pictures|photo|photo url|item photo url|bild|bilder|imagen|foto',
  tags: 'tags|keywords|labels|schlagwörter|étiquettes|etiquetas',
  weight_kg: 'weight|gewicht|poids|peso|shipping weight|grams',
  length_cm: 'length|länge|longueur|longitud|largo|depth',
  width_cm: 'width|breite|largeur|ancho|anchura',
  height_cm: 'height|höhe|hauteur|altura|alto',
  status: 'status|active|published|aktiv|statut|estado',
  type: 'type|kind|typ|tipo',
  tax_rate: 'tax rate|vat rate|mwst satz|steuersatz|taux de tva',
  low_stock_at: 'reorder level|reorder point|low stock|minimum stock|mindestbestand',
  [ON_SALE]: 'on sale|is on sale|im angebot|en promotion|en oferta',
  modifiers: 'modifiers|modifier sets',
  one_off: 'one off|one of a kind|unique|ooak|unikat|einzelstück|pièce unique',
  [UNIT]: 'unit|uom|unit of measure|sold per|priced per|per|einheit|je|unité|unidad|unidade|ед изм',
  [OPTION]:
    'size|colour|color|variant|variation|variation name|variante|nom de la variante|nombre de la variante|バリエーション名|flavour|flavor|scent|größe|grösse|farbe|taille|couleur|talla',
};

export interface Guess {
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

/** Words that say nothing of what a column holds, as in `Product photo URL` or `Nombre del artículo`. */
const FILLERS = new Set(
  'product item article our url link de del du do da produit producto articulo produto товара товару позиции позиції'
    .split(' ')
    .map(keyOf),
);
/** A header that is known only without its fillers comes after every header that is known whole. */
const AFTER_WHOLE_NAMES = 100;

export function guessOf(header: string): Guess | undefined {
  const own = vitrineColumnId(header);
  if (own) return { id: own, rank: -1 };
  const bare = splitUnit(header).name.trim().replace(TRAILING_UNIT, '');
  const whole = GUESSES.get(keyOf(header)) ?? GUESSES.get(keyOf(bare));
  if (whole) return whole;
  const telling = wordsIn(bare).filter((word) => !FILLERS.has(keyOf(word)) && !isCurrencyMark(word));
  const guess = GUESSES.get(keyOf(telling.join('')));
  return guess && { id: guess.id, rank: guess.rank + AFTER_WHOLE_NAMES };
}

/** Whether one of the header's words is a name for this column, as `Bottle price` has one for the price. */
export const mentions = (header: string, id: string): boolean =>
  wordsIn(header).some((word) => GUESSES.get(keyOf(word))?.id === id);

export const namesCurrency = (header: string): boolean => wordsIn(header).some(isCurrencyMark);

/** Many codes are also words, such as ALL and CUP, so a code counts only in capitals. */
const isCurrencyMark = (word: string): boolean => /^[A-Z]{3}$|\p{Sc}/u.test(word) && isCurrency(word);

const wordsIn = (header: string): string[] =>
  header
    .slice(0, 200)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .match(/[\p{L}\p{M}\p{N}\p{Sc}%]+/gu) ?? [];
