import { keyOf } from '../cells/words.ts';
import { HeaderNames } from './header-names.ts';

/** WooCommerce writes its headers in the shop's language: English, German, French and Spanish, and the main ones in a few more. */
const NAMES = {
  id: 'ID',
  type: 'Type|Typ|Tipo|Тип|Rodzaj',
  sku: 'SKU|Artikelnummer|UGS|Артикул|REF',
  barcode:
    'GTIN, UPC, EAN, or ISBN|GTIN, UPC, EAN oder ISBN|GTIN, UPC, EAN ou ISBN|GTIN, UPC, EAN o ISBN|global_unique_id',
  name: 'Name|Nom|Nombre|Nome|Naam|Nazwa|Имя',
  published: 'Published|Veröffentlicht|Publié|Publicado|Pubblicato|Gepubliceerd|Opublikowano|Опубликован',
  featured: 'Is featured?|Ist hervorgehoben?|Mis en avant ?|¿Está destacado?',
  visibility:
    'Visibility in catalog|Visibility in catalogue|Sichtbarkeit im Katalog|Visibilité dans le catalogue|Visibilidad en el catálogo',
  summary: 'Short description|Kurzbeschreibung|Description courte|Descripción corta',
  description: 'Description|Beschreibung|Descripción|Descrizione|Descrição|Beschrijving|Opis|Описание',
  saleStarts:
    'Date sale price starts|Datum, an dem Angebotspreis beginnt|Date de début de promo|Día en que empieza el precio rebajado',
  saleEnds:
    'Date sale price ends|Datum, an dem Angebotspreis endet|Date de fin de promo|Día en que termina el precio rebajado',
  taxStatus: 'Tax status|Steuerstatus|État de la TVA|Estado del impuesto',
  taxClass: 'Tax class|Steuerklasse|Classe de TVA|Classe TVA|Clase de impuesto',
  inStock:
    'In stock?|Vorrätig?|En stock ?|¿En inventario?|¿Existencias?|Em estoque?|Op voorraad?|W magazynie?|В наличии?',
  stock: 'Stock|Bestand|Lager|Lagerbestand|Inventario|Magazzino|Estoque|Voorraad|Stan magazynowy|Запасы',
  lowStock: 'Low stock amount|Geringe Lagermenge|Montant de stock faible|Cantidad de bajo inventario',
  backorders:
    'Backorders allowed?|Lieferrückstande erlaubt?|Rückstände erlaubt?|Autoriser les commandes de produits en rupture ?|' +
    '¿Permitir reservas de productos agotados?|¿Permitir pedidos pendientes?',
  weight: 'Weight|Gewicht|Poids|Peso',
  length: 'Length|Länge|Longueur|Longitud',
  width: 'Width|Breite|Largeur|Anchura|Ancho',
  height: 'Height|Höhe|Hauteur|Altura',
  salePrice:
    'Sale price|Angebotspreis|Tarif promo|Prix promo|Precio rebajado|Prezzo in offerta|Preço promocional|Actieprijs|Cena promocyjna|Акционная цена',
  price:
    'Regular price|Regulärer Preis|Normaler Preis|Tarif régulier|Prix régulier|Precio normal|Prezzo di listino|Preço normal|Reguliere prijs|Базовая цена',
  cost: 'Cost of goods',
  categories: 'Categories|Kategorien|Catégories|Categorías|Categorie|Categorieën|Kategorie|Категории',
  tags: 'Tags|Schlagwörter|Étiquettes|Etiquetas|Метки',
  images: 'Images|Bilder|Imágenes|Immagini|Imagens|Afbeeldingen|Obrazki|Изображения',
  downloadLimit: 'Download limit|Downloadlimit|Limite de téléchargement|Límite de descargas',
  parent: 'Parent|Übergeordnetes Produkt|Superior|Genitore|Ascendente|Hoofd|Nadrzędny|Родительский',
  fileName: 'Download 1 name|Nom du téléchargement 1|Nombre de la descarga 1',
  file: 'Download 1 URL|URL du téléchargement 1|URL de la descarga 1',
};

export type WooField = keyof typeof NAMES;
export const WOO_HEADERS = new HeaderNames(
  NAMES,
  /^(?:attribut|meta|download|soldindividually|purchasenote|shippingclass|upsells|crosssells)/,
);

const ATTRIBUTE_NAME = /^(?:attribute?(\d+)name|nomdelattribut(\d+)|nombredelatributo(\d+))$/;
const ATTRIBUTE_VALUE = /^(?:attribute?(\d+)(?:values?|werte?)|valeurs?delattribut(\d+)|valor(?:es)?delatributo(\d+))$/;

/** The positions of each attribute's name and value, such as `Attribute 1 name` and `Attribute 1 value(s)`. */
export function attributeColumns(headers: readonly string[]): { name: number; value: number }[] {
  const numbers = (pattern: RegExp): (string | undefined)[] =>
    headers.map((header) => pattern.exec(keyOf(header))?.slice(1).find(Boolean));
  const values = numbers(ATTRIBUTE_VALUE);
  return numbers(ATTRIBUTE_NAME).flatMap((number, name) => (number ? [{ name, value: values.indexOf(number) }] : []));
}
