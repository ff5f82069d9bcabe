import type { Address, PublicClient } from "viem";
import { findContracts } from "../minting/probe-recipients.ts";

/** Minting calls no receiver hook, so nothing on chain stops a card from being stranded. */
export async function recipientWarnings(client: PublicClient, to: Address): Promise<string[]> {
  if ((await findContracts(client, [to])).size === 0) return [];
  return [
    "The recipient is a contract. Unless it was built to hold cards, as a shared wallet is, " +
      "they will be stuck there for good.",
  ];
}
