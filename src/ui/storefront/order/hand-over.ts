import type { Download } from '../../../app/storefront/account.ts';
import { isWebAddress } from '../../../app/transfer/web-pictures.ts';
import { NotFound } from '../../../domain/shared/errors.ts';
import { saveFile } from '../../components/save-file.ts';
import { isSitePath } from '../../components/site-path.ts';

/** Gives the buyer their file, wherever the seller keeps it. */
export async function handOver({ source, fileName }: Download): Promise<void> {
  if (typeof source !== 'string') return saveFile(new Blob([source.bytes]), fileName);
  if (isWebAddress(source)) return void open(source, '_blank', 'noopener,noreferrer');

  // A link with `download` goes past the service worker, and so would fail offline.
  const response = isSitePath(source) ? await fetch(source).catch(() => undefined) : undefined;
  if (!response?.ok) throw new NotFound(`${fileName} could not be fetched. Ask the seller for it.`);
  saveFile(await response.blob(), fileName);
}
