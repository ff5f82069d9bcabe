import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import type { Address } from "viem";
import { useChainRead } from "../use-chain-read.ts";
import type { Terms } from "#lib/chain/senders/sender.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import type { AccountKind } from "./run.ts";
import { kindOf, openSender } from "./senders.ts";

/** How `account` would send the calls, and at what cost. The cost follows the chain. */
export function useTerms(
  account: Address | undefined,
  calls: Call[],
): { kind?: AccountKind; quote?: Terms; error: Error | null } {
  // Keeps one review from showing the quote of the one before.
  const [reviewId] = useState(Math.random);
  const { data: kind, error: kindError } = useQuery({
    queryKey: ["account-kind", reviewId, account],
    queryFn: () => account && kindOf(account, calls),
    enabled: account !== undefined,
    // It asks the wallet, so only until there is an answer.
    staleTime: Infinity,
    refetchInterval: ({ state }) => state.status === "error" && 2000,
  });
  const { data: quote, error } = useChainRead(
    ["quote", reviewId, account],
    async () => account && kind && (await openSender(kind, account)).quote(calls),
    { enabled: kind !== undefined, polls: true },
  );
  return { kind, quote, error: kindError ?? error };
}
