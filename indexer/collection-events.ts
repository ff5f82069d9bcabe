/** The events of a collection that the index reads. Each has a source and a handler of its name. */
export const COLLECTION_EVENTS = [
  "Approval",
  "ApprovalForAll",
  "BaseURISet",
  "BatchMinted",
  "CardMinted",
  "DesignRemoved",
  "DesignSet",
  "HoldingTimeWhitelistSet",
  "LevelSet",
  "MinterSet",
  "OperatorBlockedSet",
  "RendererSet",
  "TokenURISet",
  "Transfer",
] as const;

export type CollectionEvent = (typeof COLLECTION_EVENTS)[number];
