export type CatalogFormatName = 'vitrine' | 'shopify' | 'woocommerce';

export interface ImportResult {
  readonly added: number;
  readonly updated: number;
  readonly skipped: number;
  readonly warnings: readonly string[];
}

export interface Transfer {
  importCatalog(file: File, options: { replace?: boolean }): Promise<ImportResult>;
  exportCatalog(format: CatalogFormatName): Promise<Blob>;
}
