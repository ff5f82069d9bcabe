import type { Address, Hex, PublicClient } from "viem";
import { packCalls } from "#lib/collection/pack-calls.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { classifyError, revertDataOf } from "#lib/chain/errors/classify.ts";
import { decodeRevert } from "#lib/chain/errors/explain-revert.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { UserError } from "#lib/base/user-error.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import { askValidator } from "#lib/collection/ask-validator.ts";
import { titleWithId } from "./chosen-card.ts";
import type { MovableCard } from "./read-movable.ts";

/** The collection would let the card go, but the recipient's code doesn't accept it. */
export class RecipientRefusedError extends UserError {
  override name = "RecipientRefusedError";
}

interface Transfers {
  account: Address;
  cards: MovableCard[];
  to: Address;
  /** Only the safe transfer asks the recipient's code whether it takes cards. */
  method: "safeTransferFrom" | "transferFrom";
}

function encodeTransfer(method: Transfers["method"], card: MovableCard, to: Address): Hex {
  return collectionCall(method, [card.owner, to, BigInt(card.id)]);
}

function explainRecipient(card: MovableCard, cause: unknown): Error {
  const revert = decodeRevert(revertDataOf(cause));
  const hasReason = revert && revert.name !== "TransferToNonERC721ReceiverImplementer";
  return new RecipientRefusedError(
    hasReason
      ? `The recipient is a contract that won't take ${titleWithId(card)}. ${revert.sentence}`
      : "The recipient is a contract that can't take cards: one sent there could be stuck for " +
          "good. Check the address.",
  );
}

/** Finds out who refused: the recipient, the issuer's validator, or the collection itself. */
async function explainRefusal(
  client: PublicClient,
  { account, to }: Transfers,
  card: MovableCard,
  cause: unknown,
): Promise<Error> {
  const { collection, owner: from } = card;
  try {
    await client.call({ account, to: collection, data: encodeTransfer("transferFrom", card, to) });
    return explainRecipient(card, cause);
  } catch (error) {
    if (classifyError(error) !== "reverted") throw error;
    const reason = explainError(error);
    const transfer = { collection, caller: account, from, to, id: BigInt(card.id) };
    if (reason !== (await askValidator(client, transfer))) {
      return new UserError(`${titleWithId(card)} can't be moved. ${reason}`);
    }
    return new UserError(
      `The issuer of ${card.collectionName} has every transfer checked by a validator, and it ` +
        `refuses this one of ${titleWithId(card)}. Only the issuer can change that. ${reason}`,
    );
  }
}

export function packTransfers(client: PublicClient, transfers: Transfers): Promise<Call[]> {
  const { account, cards, to, method } = transfers;
  return packCalls(client, {
    account,
    items: cards,
    noun: "card",
    encode: (card) => encodeTransfer(method, card, to),
    explain: (card, cause) => explainRefusal(client, transfers, card, cause),
  });
}
