/** Whether text is a uint256 in decimal. */
export function isTokenId(text: string): boolean {
  return /^\d{1,78}$/.test(text) && BigInt(text) < 2n ** 256n;
}

/** "#7". A chosen id can have 78 digits, so a long one is cut in the middle. */
export function shortId(id: string): string {
  return id.length > 12 ? `#${id.slice(0, 5)}…${id.slice(-4)}` : `#${id}`;
}
