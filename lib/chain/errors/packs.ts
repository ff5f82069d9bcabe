import { shortAddress } from "#lib/base/format/address.ts";
import { countOf, formatNumber } from "#lib/base/format/count.ts";
import { formatDateTime } from "#lib/base/format/time.ts";
import type { cardPacksFactoryAbi } from "../generated/card-packs-factory.ts";
import type { cardPacksAbi } from "../generated/card-packs.ts";
import { collectionSentences, factorySentences } from "./collection.ts";
import { dropsSentences, levelsSentences } from "./rewards.ts";
import type { Sentences } from "./sentences.ts";

export const packsFactorySentences: Sentences<typeof cardPacksFactoryAbi> = {
  ...factorySentences,
  ...levelsSentences,
  CloneArgumentsTooLong: factorySentences.FailedDeployment,
  Create2EmptyBytecode: factorySentences.FailedDeployment,

  PacksAlreadyCreated: () => "This collection got its contract for packs meanwhile. Try again.",
};

/** Packs are sold on the drops' code and minted by the collection, so they share errors with both. */
export const packsSentences: Sentences<typeof cardPacksAbi> = {
  ...collectionSentences,
  ...dropsSentences,
  AlreadyDrawn: () => "This draw is fixed already.",
  AlreadyRevealed: () => "These cards have been revealed already.",
  ArrayLengthsMismatch: () => "Each kind of pack needs one amount.",
  CardCountOutOfRange: ([count]) =>
    `A pack or an opening holds from 1 to 100 cards, not ${formatNumber(count)}.`,
  EmptyOdds: () => "A pack needs at least one card that may come out.",
  EmptyPackName: () => "A pack needs a name.",
  InsufficientBalance: () => "This account doesn't have that many of these packs.",
  NoPacks: () => "Choose at least one pack.",
  NoRoomUnderCap: ([cards]) =>
    `The collection's cap has no room for ${countOf(cards, "more card")}.`,
  NotOnSale: () => "This pack is not on sale.",
  OddsTooLarge: () => "These cards' names are too long for one pack. Shorten or leave out some.",
  RevealTooEarly: () => "The cards can be revealed once the chain has made another block.",
  SaleHasEnded: ([closesAt]) => `This sale ended on ${formatDateTime(Number(closesAt))}.`,
  SaleLimitExceeded: ([buyer, left]) =>
    `${shortAddress(buyer)} can buy ${countOf(left, "more pack")} in this sale.`,
  SaleNotClosed: () => "This pack has a sale already. Close that one first.",
  SaleNotOpenYet: ([opensAt]) => `This sale opens on ${formatDateTime(Number(opensAt))}.`,
  SaleTotalExceeded: ([left]) => `This sale has ${countOf(left, "pack")} left.`,
  TransferToNonERC1155ReceiverImplementer: () =>
    "The recipient is a contract that doesn't take packs.",
  UnexpectedPackId: () => "Another pack was defined meanwhile. Define yours again.",
  UnknownOpening: ([id]) => `There is no opening number ${id}.`,
  UnknownPack: ([id]) => `This collection has no pack number ${id}.`,
  ZeroWeight: ([position]) =>
    `Card ${position + 1n} has a weight of zero, so it could never come out.`,
};
