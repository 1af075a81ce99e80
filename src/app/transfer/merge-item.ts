import { assetIdIn } from '../../domain/catalog/asset-reference.ts';
import { isSameField } from '../../domain/catalog/own-fields.ts';
import type { ProductData } from '../../domain/catalog/product-data.ts';
import type { FileItem } from './catalog-files.ts';
import { isWebAddress, storedCopyOf } from './web-pictures.ts';

type Field = keyof ProductData;

/** What the product will be once the file has had its say. Whatever the file does not mention stays as it is. */
export function mergeItem(item: FileItem, existing: ProductData | undefined): ProductData {
  const data: ProductData = { sku: item.sku, name: '', type: '' };
  assignPresent(data, existing ?? item.whenNew, item.fields);
  assignPresent(data, item.fields);
  if (!existing) data.imported = true;
  if (item.ownFields) data.fields = overlaid(data.fields, item.ownFields);
  if (item.kindFields) data.extra = overlaid(data.extra, item.kindFields);
  if (data.oneOff && (item.stock ?? 0) > 1 && !item.fields.oneOff) delete data.oneOff;

  // A row that gives a page's title but no options is not asking to rename one of its variants.
  if (existing?.options && data.name === existing.groupName && !('options' in item.fields)) data.name = existing.name;

  if (item.isTaxed === false) data.taxRate = '0';
  else if (item.isTaxed && Number(data.taxRate) === 0) delete data.taxRate;

  const isCounted = item.stock !== undefined || item.fields.stockSku !== undefined;
  if (isCounted && !item.fields.stockPolicy && data.stockPolicy !== 'backorder') data.stockPolicy = 'tracked';

  // An item that nobody has priced must never go on sale for nothing.
  if (item.isUnpriced && !Number(data.price) && (!existing || existing.status === 'draft')) {
    data.price = '0';
    if (data.status !== 'archived') data.status = 'draft';
  }

  if (existing) keepStoredAssets(data, existing);
  if (item.isUnshipped) data.type = data.file ? 'digital' : 'service';
  return data;
}

/**
 * What a product will be when the file replaces the catalogue. The row says all that a file can say, and the product
 * keeps the rest: its photos and file, its count, and its buyers.
 */
export function replaceItem(item: FileItem, existing: ProductData): ProductData {
  const data = mergeItem(item, undefined);
  const { arrival, stockKey, images, file, fileName, fileSizeMb, stockPolicy, stockSku, sharedStockKey } = existing;
  assignPresent(data, { arrival, stockKey });
  if (!data.images) assignPresent(data, { images });
  if (file && !data.file) {
    assignPresent(data, { file, fileName, fileSizeMb });
    if (item.isUnshipped || !item.fields.type) data.type = existing.type;
  }
  const saysHowToCount = data.stockPolicy !== undefined || 'stockPolicy' in item.fields;
  if (!saysHowToCount && !data.bundleItems) assignPresent(data, { stockPolicy, stockSku, sharedStockKey });
  keepStoredAssets(data, existing);
  return data;
}

/** Under another name and with another file, it is another download, which the old one's buyers have not paid for. */
export function isAnotherProduct({ fields }: FileItem, existing: ProductData): boolean {
  return Boolean(fields.file && fields.file !== existing.file && fields.name !== existing.name);
}

/** A photo or file from the seller's device has no address for a sheet to give, so a sheet without it removes nothing. */
function keepStoredAssets(data: ProductData, existing: ProductData): void {
  if (!data.file && isFromDevice(existing.file)) {
    const { file, fileName, fileSizeMb } = existing;
    assignPresent(data, { file, fileName, fileSizeMb });
  }
  const kept = existing.images;
  if (!kept || data.images === kept) return;
  const listed = (data.images ?? []).map((image) => (kept.includes(storedCopyOf(image)) ? storedCopyOf(image) : image));
  // Only Vitrine's own export names such photos, and then its list is the whole list.
  const own = listed.some(isFromDevice) ? [] : kept.filter(isFromDevice);
  const images = [...listed];
  for (const photo of own) images.splice(kept.indexOf(photo), 0, photo);
  if (images.length > 0) data.images = images;
}

function isFromDevice(address: string | undefined): boolean {
  const id = assetIdIn(address);
  return id !== undefined && !isWebAddress(id);
}

/** A name keeps its spelling, and a value that reads the same keeps its type: a script's 3 does not become "3". */
function overlaid<Value>(
  stored: Readonly<Record<string, Value>> = {},
  texts: Readonly<Record<string, string>>,
): Record<string, Value | string> | undefined {
  const values = new Map<string, Value | string>(Object.entries(stored));
  for (const [given, text] of Object.entries(texts)) {
    const name = Object.keys(stored).find((known) => isSameField(known, given)) ?? given;
    if (!text) values.delete(name);
    else if (text !== String(values.get(name)).replace(/\s+/g, ' ').trim() || !values.has(name)) values.set(name, text);
  }
  return values.size > 0 ? Object.fromEntries(values) : undefined;
}

/** Copies the fields that have a value, apart from those that `overruledBy` mentions. */
function assignPresent(data: ProductData, fields: Partial<ProductData> = {}, overruledBy: object = {}): void {
  for (const field in fields) {
    const value = fields[field as Field];
    if (value !== undefined && !(field in overruledBy)) (data as Record<Field, unknown>)[field as Field] = value;
  }
}
