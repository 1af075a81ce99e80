/** Asks the browser not to clear the shop's data when it is short of room, and says whether it agreed. */
export async function askToPersist(): Promise<boolean> {
  // `navigator.storage` is missing on plain http.
  return (await navigator.storage?.persist?.().catch(() => false)) ?? false;
}
