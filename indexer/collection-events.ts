/** Those that change single cards, or who may move them. */
const CARD_EVENTS = [
  "Approval",
  "ApprovalForAll",
  "BatchMinted",
  "CardMinted",
  "LevelSet",
  "TokenURISet",
  "Transfer",
] as const;

const LISTED_SETTINGS = [
  "BaseURISet",
  "DesignRemoved",
  "DesignSet",
  "HoldingTimeWhitelistSet",
  "MinterSet",
  "OperatorBlockedSet",
  "RendererSet",
] as const;

/** Pages read these from the chain. The index only notes that they have changed. */
export const NOTED_SETTINGS = [
  "CollectionDetailsSet",
  "ContractURIUpdated",
  "MaxSupplySet",
  "MetadataFrozen",
  "OperatorFilterRegistrySet",
  "OwnershipTransferStarted",
  "OwnershipTransferred",
  "RoyaltySet",
  "TransferValidatorUpdated",
] as const;

/** The same goes for what an issuer sets in the contracts that all collections share. */
export const NOTED_REWARDS = [
  "Drops:DropClosed",
  "Drops:DropCreated",
  "Drops:ListPublished",
  "Levels:ScheduleSet",
] as const;

export const NOTED_INVITATIONS = [
  "Invitations:InvitationReplaced",
  "Invitations:InvitationWithdrawn",
  "Invitations:MailingOpened",
  "Invitations:MailingWithdrawn",
] as const;

/** The events of a collection that the index reads. Each has a source and a handler of its name. */
export const COLLECTION_EVENTS = [...CARD_EVENTS, ...LISTED_SETTINGS, ...NOTED_SETTINGS] as const;

export type CollectionEvent = (typeof COLLECTION_EVENTS)[number];

export function isCardEvent(name: CollectionEvent): boolean {
  return CARD_EVENTS.some((known) => known === name);
}
