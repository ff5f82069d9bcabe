import { COLLECTION_LIMITS as LIMITS } from "#lib/base/limits.ts";
import { shortAddress } from "#lib/base/format/address.ts";
import { countOf, formatNumber } from "#lib/base/format/count.ts";
import type { cardCollectionAbi } from "../generated/card-collection.ts";
import type { cardFactoryAbi } from "../generated/card-factory.ts";
import type { Sentences } from "./sentences.ts";

const overLimit = (length: bigint, limit: number | bigint): string =>
  `takes ${countOf(length, "byte")}, and at most ${formatNumber(limit)} fit`;

export const collectionSentences: Sentences<typeof cardCollectionAbi> = {
  AccountBalanceOverflow: () => "That account already has as many cards as one account can.",
  AddressEmptyCode: ([target]) => `There is no contract at ${shortAddress(target)}.`,
  AlreadyInitialized: () => "This collection has been set up already.",
  BalanceQueryForZeroAddress: () => "The zero address can't own cards.",
  BatchNamesTooLong: ([length]) =>
    `This batch's list of names ${overLimit(length, LIMITS.batchNamesBytes)}. Mint fewer at a time.`,
  DerivativesNotAllowed: () => "The issuer has not allowed derivative works.",
  EmptyBatch: () => "There is nothing to mint.",
  EmptyCollectionName: () => "A collection needs a name.",
  EtherNotAccepted: () => "The collection takes no payment. Try again without sending funds.",
  FailedCall: () => "One of the steps failed, and gave no reason. Nothing was changed.",
  InvalidRow: ([row]) => `Row ${formatNumber(row + 1n)} of the batch lacks a quantity or a name.`,
  LevelOutOfRange: ([level]) =>
    `A level must be from 1 to ${formatNumber(LIMITS.level)}, not ${formatNumber(level)}.`,
  MaxSupplyExceeded: ([cap]) =>
    `That would pass the collection's cap of ${countOf(cap, "card")}. Burned cards still count.`,
  MaxSupplyOutOfRange: ([cap, lowest, highest]) =>
    cap < lowest
      ? `The cap must be at least ${formatNumber(lowest)}, to cover every card ever minted.`
      : `The cap can't be above ${formatNumber(highest)}. Once set, it can only fall.`,
  MetadataIsFrozen: () => "This collection's metadata is frozen for good, so this can't change.",
  NameTooLong: ([length]) =>
    `That name ${overLimit(length, LIMITS.nameBytes)}. Accents and emoji take several bytes each.`,
  NotAContract: ([account]) => `There is no contract at ${shortAddress(account)} on this network.`,
  NotMinter: ([account]) =>
    `${shortAddress(account)} is not a minter of this collection. Its owner can add minters.`,
  NotOwnerNorApproved: () => "This account neither owns the card nor is approved to move it.",
  OperatorBlocked: ([operator]) =>
    `The issuer has blocked ${shortAddress(operator)} from moving other people's cards.`,
  OperatorFiltered: ([operator]) =>
    `The collection's registry does not let ${shortAddress(operator)} move other people's cards.`,
  OwnableInvalidOwner: ([owner]) => `${shortAddress(owner)} can't own a collection.`,
  OwnableUnauthorizedAccount: ([account]) =>
    `${shortAddress(account)} can't do this. It is for the collection's owner, ` +
    "or in a handover for the account that the owner named.",
  PictureTooLarge: ([length]) => `That picture ${overLimit(length, LIMITS.pictureBytes)}.`,
  RoyaltyRateTooHigh: ([rate]) => `A royalty can be at most 100%, not ${Number(rate) / 100}%.`,
  TextTooLong: ([length, limit]) => `One of the texts ${overLimit(length, limit)}.`,
  TokenAlreadyExists: () => "A card with that id exists already.",
  TokenDoesNotExist: () => "That card was never minted, or has been burned.",
  TokenIdTaken: ([id]) => `The id ${id} is taken. Even a burned card's id can't be used again.`,
  TooManyTraits: ([count]) =>
    `A design can have at most ${LIMITS.traits} traits, not ${formatNumber(count)}.`,
  TransferFromIncorrectOwner: () => "That card has another owner now.",
  TransferToCollection: () =>
    "That is the collection's own address. A card sent there could never leave.",
  TransferToNonERC721ReceiverImplementer: () =>
    "That address is a contract that does not accept cards.",
  TransferToZeroAddress: () => "A card can't go to the zero address.",
  TruncatedNames: () => "The batch's list of names is cut short.",
  UnsupportedImageUrl: () => "An image's URL must begin with https://, ipfs:// or ar://.",
  UnsupportedPictureType: () => "A picture must be a PNG, JPEG, WebP or SVG file.",
  WrongJobPosition: ([, given, expected]) =>
    `This list has reached card ${formatNumber(expected)}, not ${formatNumber(given)}: ` +
    "it may be being minted somewhere else. Nothing was minted twice. Resume it to go on.",
  ZeroAddress: () => "The zero address can't be used here.",
};

export const factorySentences: Sentences<typeof cardFactoryAbi> = {
  FailedDeployment: () => "The collection could not be created. The gas limit may be too low.",
  InsufficientBalance: () => "The factory lacks the funds to create the collection.",
};
