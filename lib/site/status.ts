/** What a page knows of the chain and the index. A part that is down is null. */
export interface SiteStatus {
  chainBlock: number | null;
  chainTime: number | null;
  indexedBlock: number | null;
}

export async function fetchSiteStatus(): Promise<SiteStatus> {
  const response = await fetch("/api/v1/status", { signal: AbortSignal.timeout(30_000) });
  if (!response.ok) throw new Error(`The site's status route answered ${response.status}.`);
  return response.json();
}
