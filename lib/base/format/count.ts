export function formatNumber(value: number | bigint): string {
  return value.toLocaleString("en-US");
}

/** "1 card", "1,200 cards". */
export function countOf(count: number | bigint, noun: string, plural = `${noun}s`): string {
  return `${formatNumber(count)} ${Number(count) === 1 ? noun : plural}`;
}
