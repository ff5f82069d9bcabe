import { COLLECTION_LIMITS } from "#lib/base/limits.ts";
import { shortAddress } from "#lib/base/format/address.ts";
import { countOf, formatNumber } from "#lib/base/format/count.ts";
import { formatDateTime } from "#lib/base/format/time.ts";
import type { cardDropsAbi } from "../generated/card-drops.ts";
import type { cardLevelsAbi } from "../generated/card-levels.ts";
import type { Sentences } from "./sentences.ts";

export const levelsSentences: Sentences<typeof cardLevelsAbi> = {
  IssuerNoLongerOwner: ([issuer]) =>
    `This has stopped, because ${shortAddress(issuer)} set it up and no longer owns the collection.`,
  MinterRoleMissing: () => "This is paused: the issuer has withdrawn the minter role it needs.",
  NoLevelEarned: () => "None of these cards has a level waiting. Somebody may have applied it.",
  NoSchedule: () => "This collection has no level schedule.",
  NotCollectionOwner: ([, account]) =>
    `Only the collection's owner can do this, and that is not ${shortAddress(account)}.`,
  StepDoesNotRise: ([index]) =>
    `Step ${index + 1n} needs more time and a higher level than what comes before it.`,
  TooManySteps: ([count, most]) => `A schedule can have at most ${most} steps, not ${count}.`,
};

export const dropsSentences: Sentences<typeof cardDropsAbi> = {
  CardAlreadyUsed: ([id]) => `Card #${id} has earned its reward in this drop, or is one.`,
  CardDoesNotCount: ([id, account]) => `Card #${id} does not count for ${shortAddress(account)}.`,
  CardHeldTooBriefly: ([id, eligibleAt]) =>
    `Card #${id} will have been held long enough on ${formatDateTime(Number(eligibleAt))}.`,
  DropHasEnded: ([closesAt]) => `This drop ended on ${formatDateTime(Number(closesAt))}.`,
  DropIsClosed: () => "The issuer has closed this drop.",
  DropNameTooLong: ([length]) =>
    `That name takes ${countOf(length, "byte")}, and at most ${COLLECTION_LIMITS.nameBytes} fit.`,
  DropNotOpenYet: ([opensAt]) => `This drop opens on ${formatDateTime(Number(opensAt))}.`,
  DropTotalExceeded: ([left]) =>
    left === 0n
      ? "Every card of this drop has been claimed."
      : `This drop has only ${countOf(left, "card")} left.`,
  InexactTransfer: () =>
    "This token does not deliver the exact price, perhaps because it keeps a fee. Nothing was paid.",
  InvalidCurrency: ([token]) => `There is no token at ${shortAddress(token)} on this network.`,
  InvalidListPart: ([, left]) =>
    `That part does not fit the list, which lacks ${countOf(left, "address", "addresses")}.`,
  InvalidPayout: ([payout]) =>
    `Payments to ${shortAddress(payout)} would be lost. Choose another payout address.`,
  InvalidWindow: () => "A drop must end after it opens, and in the future by the chain's clock.",
  IssuerNoLongerOwner: levelsSentences.IssuerNoLongerOwner,
  LinkAlreadyUsed: () => "This link has been used. Each one gives one card.",
  ListIncomplete: ([published, size]) =>
    `Only ${formatNumber(published)} of the list's ${formatNumber(size)} addresses are published. ` +
    "Claims begin once it is whole.",
  ListOutOfOrder: ([offset, published]) =>
    `The list has reached address ${formatNumber(published)}, not ${formatNumber(offset)}. ` +
    "Finish it from the list of drops.",
  MinterRoleMissing: levelsSentences.MinterRoleMissing,
  NotCollectionOwner: levelsSentences.NotCollectionOwner,
  NotOnList: () => "This account or link is not on the drop's list.",
  NothingToClaim: () => "Claim at least one card.",
  PayoutRefused: () => "The issuer's payout address refuses the payment. Nothing was paid.",
  ReentrancyGuardReentrantCall: () => "A claim can't be made in the middle of another.",
  TermsDoNotFitKind: () =>
    "These terms don't fit this kind of drop: it may lack its list or its holding time.",
  TokenTransferFailed: () =>
    "The token refused the payment. Check this account's balance and its approval.",
  UnexpectedDropId: () =>
    "Another drop was created meanwhile. Close this dialog and create yours again.",
  UnknownDrop: ([, id]) => `This collection has no drop number ${id}.`,
  WalletLimitExceeded: ([recipient, left]) =>
    left === 0n
      ? `${shortAddress(recipient)} has reached this drop's limit per wallet.`
      : `${shortAddress(recipient)} can claim only ${countOf(left, "more card")} from this drop.`,
  WrongDropKind: () => "This drop is claimed in another way. Reload the page.",
  WrongPayment: () => "That is not this drop's price, so nothing was paid. Reload the page.",
  WrongValue: () => "The amount sent is not what the claim costs, so nothing was paid.",
  ZeroLimit: () => "A drop's total and its limit per wallet must be at least 1.",
};
