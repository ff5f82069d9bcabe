/** The events of a `CardPacks` that the index reads. Like a collection's, each has its own source. */
export const PACK_EVENTS = [
  "ApprovalForAll",
  "Bought",
  "Drawn",
  "Opened",
  "PackDefined",
  "Revealed",
  "SaleClosed",
  "SaleStarted",
  "TransferBatch",
  "TransferSingle",
] as const;

export type PackEvent = (typeof PACK_EVENTS)[number];
