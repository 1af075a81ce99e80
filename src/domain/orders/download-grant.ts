import { NotAllowed } from '../shared/errors.ts';
import type { OnLine } from './order-line.ts';

export interface DownloadGrantFields extends OnLine {
  /** The SKU of the line that paid for it, which is a bundle's when the file came in one. */
  readonly lineSku: string;
  readonly sku: string;
  readonly name: string;
  readonly file?: string;
  readonly fileName?: string;
  readonly limit: number;
  readonly used?: number;
  readonly isRevoked?: boolean;
}

export class DownloadRefused extends NotAllowed {
  override name = 'DownloadRefused';
}

/** One purchase's right to download a file so many times. */
export class DownloadGrant implements DownloadGrantFields {
  readonly line: number | undefined;
  readonly lineSku: string;
  readonly sku: string;
  readonly name: string;
  readonly file: string | undefined;
  readonly fileName: string | undefined;
  readonly limit: number;
  readonly used: number;
  readonly isRevoked: boolean;

  constructor(fields: DownloadGrantFields) {
    this.line = fields.line;
    this.lineSku = fields.lineSku;
    this.sku = fields.sku;
    this.name = fields.name;
    this.file = fields.file || undefined;
    this.fileName = fields.fileName || undefined;
    this.limit = fields.limit;
    this.used = fields.used ?? 0;
    this.isRevoked = fields.isRevoked ?? false;
    Object.freeze(this);
  }

  get remaining(): number {
    return this.isRevoked ? 0 : Math.max(0, this.limit - this.used);
  }

  /** Throws when the file cannot be downloaded again. */
  check(): void {
    if (this.isRevoked) throw new DownloadRefused(`${this.name} was refunded, so it can no longer be downloaded.`);
    if (this.remaining === 0) throw new DownloadRefused(`All ${this.limit} downloads of ${this.name} have been used.`);
  }

  afterDownload(): DownloadGrant {
    return new DownloadGrant({ ...this, used: this.used + 1 });
  }

  revoked(): DownloadGrant {
    return new DownloadGrant({ ...this, isRevoked: true });
  }
}
