import { shortAddress } from "#lib/base/format/address.ts";
import { formatDateTime } from "#lib/base/format/time.ts";
import type { cardInvitationsAbi } from "../generated/card-invitations.ts";
import { levelsSentences } from "./rewards.ts";
import type { Sentences } from "./sentences.ts";

export const invitationsSentences: Sentences<typeof cardInvitationsAbi> = {
  EmptyInvitation: () => "An invitation is for at least one card.",
  InvitationAlreadyClaimed: ([, recipient]) =>
    `This invitation has been claimed, by ${shortAddress(recipient)}.`,
  InvitationIsReplaced: () => "This link was replaced by a newer one.",
  InvitationIsWithdrawn: () => "The issuer has withdrawn this invitation.",
  IssuerNoLongerOwner: levelsSentences.IssuerNoLongerOwner,
  MailingAlreadyOpened: () => "These links have been activated already.",
  MailingExpired: ([expiresAt]) =>
    `The time to claim ended on ${formatDateTime(Number(expiresAt))}.`,
  MailingIsWithdrawn: () => "The issuer has withdrawn this invitation.",
  MailingTotalExceeded: () => "Too few cards are left of those that the issuer set aside.",
  MinterRoleMissing: levelsSentences.MinterRoleMissing,
  NotCollectionOwner: levelsSentences.NotCollectionOwner,
  UnknownMailing: () => "The issuer has not activated this link.",
};
