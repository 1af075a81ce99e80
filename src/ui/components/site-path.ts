/** Whether an address is a file inside this site. Anything with a scheme or a host of its own is not. */
export const isSitePath = (address: string): boolean => /^[\w-][^:\\]*$/.test(address);
