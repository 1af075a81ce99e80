import { decimalOf } from '../money/decimal.ts';
import type { Money } from '../money/money.ts';
import { wholeNumber } from '../shared/checks.ts';
import { PRODUCT_DEFAULTS, productDetails, type ProductContext } from './product-context.ts';
import type { ProductData } from './product-data.ts';
import type { ProductKind } from './product-kind.ts';
import { Product, type DeliveryTerms, type ProductDetails } from './product.ts';

export interface DigitalDetails extends ProductDetails {
  readonly file?: string;
  readonly fileName?: string;
  readonly fileSizeMb?: string;
  readonly maxDownloads?: number;
}

export const DIGITAL: ProductKind = { label: 'Download', icon: 'download', sections: ['price', 'stock', 'file'] };

/** A file. One licence covers the buyer, whatever quantity is asked for. */
export class DigitalProduct extends Product {
  readonly type: string = 'digital';
  /** Absent until the seller attaches one. It is sold all the same. */
  readonly file: string | undefined;
  readonly fileName: string | undefined;
  readonly fileSizeMb: string | undefined;
  /** For each purchase. */
  readonly maxDownloads: number;

  constructor(details: DigitalDetails) {
    super(details);
    this.file = details.file;
    this.fileName = details.fileName;
    this.fileSizeMb = details.fileSizeMb && decimalOf('fileSizeMb', details.fileSizeMb).toString();
    this.maxDownloads = wholeNumber('maxDownloads', details.maxDownloads ?? PRODUCT_DEFAULTS.maxDownloads, 1);
  }

  static fromData(data: ProductData, context: ProductContext): DigitalProduct {
    return new this(productDetails(data, context));
  }

  get requiresShipping(): boolean {
    return false;
  }

  override get processor(): string {
    return 'digital';
  }

  override get deliveryTerms(): DeliveryTerms {
    const { maxDownloads, file = '', fileName = '', arrival } = this;
    return { maxDownloads, file, fileName, ...(arrival && { arrival }) };
  }

  override get facts(): string[] {
    const megabytes = Number(this.fileSizeMb);
    const size = megabytes < 1 ? `${Math.ceil(megabytes * 1000)} kB` : `${megabytes.toFixed(1)} MB`;
    return [megabytes ? `Instant download, ${size}` : 'Instant download', `Up to ${this.maxDownloads} downloads`];
  }

  finalPrice(_quantity = 1): Money {
    return this.price;
  }
}
