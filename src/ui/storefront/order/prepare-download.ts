import type { Download } from '../../../app/storefront/account.ts';
import { isWebAddress } from '../../../app/transfer/web-pictures.ts';
import { isSitePath } from '../../../domain/catalog/asset-reference.ts';
import { NotFound } from '../../../domain/shared/errors.ts';
import { saveFile } from '../../components/save-file.ts';
import { fetchSiteFile } from '../../offline/site-file.ts';

/** Gets hold of a file, wherever the seller keeps it. The returned function gives it to the buyer. */
export async function prepareDownload({ source, fileName }: Download): Promise<() => void> {
  if (typeof source !== 'string') return () => saveFile(new Blob([source.bytes]), fileName);
  if (isWebAddress(source)) return () => open(source, '_blank', 'noopener,noreferrer');

  // A link with `download` goes past the service worker, and so would fail offline.
  const response = isSitePath(source) ? await fetchSiteFile(source) : undefined;
  const contents = await response?.blob().catch(() => undefined);
  if (!contents) throw new NotFound(`${fileName} could not be fetched. Check your connection, or ask the seller.`);
  return () => saveFile(contents, fileName);
}
