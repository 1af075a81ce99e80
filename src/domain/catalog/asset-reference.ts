/** A product names a picture or file that the shop keeps as `asset:<id>`. Any other address is a path or a URL. */
const STORED = 'asset:';

export const assetReference = (id: string): string => STORED + id;

/** Nothing, for an address that is not of a stored file. */
export function assetIdIn(address: string | undefined): string | undefined {
  return address?.startsWith(STORED) ? address.slice(STORED.length) : undefined;
}

/** Whether an address is a file inside this site. Anything with a scheme or a host of its own is not. */
export const isSitePath = (address: string): boolean => /^[\w-][^:\\]*$/.test(address);
