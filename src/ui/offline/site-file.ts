/** Fetches one of the site's own files. Nothing, when the network or the host does not supply it. */
export async function fetchSiteFile(path: string): Promise<Response | undefined> {
  const response = await fetch(path, { cache: 'no-cache' }).catch(() => undefined);
  // Some hosts answer a request for a missing file with the app's own page.
  const isStandIn = !/\.html?$/.test(path) && response?.headers.get('content-type')?.includes('text/html');
  return response?.ok && !isStandIn ? response : undefined;
}
