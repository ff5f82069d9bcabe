import type { Address } from "viem";
import { chainClient } from "#components/chain/client.ts";
import { recipientWarnings } from "#lib/issuer/settings/check-recipient.ts";
import { roomUnderCap } from "#lib/issuer/settings/read-settings.ts";
import { UserError } from "#lib/base/user-error.ts";
import { countOf } from "#lib/base/format/count.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { useConsole } from "../console-context.tsx";

interface Mint {
  /** Why no more cards can be minted. */
  locked: string | undefined;
  /** The plan with what there is to say about its recipient, if the cap has room for it. */
  checked: (plan: TransactionPlan, to: Address, quantity?: number) => Promise<TransactionPlan>;
}

/** What every way of minting must mind. */
export function useMint(): Mint {
  const { collection, settings } = useConsole();
  const room = roomUnderCap(settings);
  return {
    locked: room === 0n ? "The cap is reached, so no more cards can be minted." : undefined,
    async checked(plan, to, quantity = 1) {
      if (room !== undefined && quantity > room) {
        throw new UserError(`The cap leaves room for only ${countOf(room, "more card")}.`);
      }
      const warnings = await recipientWarnings(chainClient(), to);
      return { ...plan, warnings, mints: { collection, cards: quantity } };
    },
  };
}
