"use client";

import { type ReactNode, type SubmitEvent, useState } from "react";
import { chainClient } from "#components/chain/client.ts";
import { useInput } from "#components/issuer/use-input.ts";
import { transact } from "#components/chain/transactions/transact.ts";
import { Button } from "#components/ui/button.tsx";
import { TextField } from "#components/ui/field.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { parseUpTo } from "#lib/issuer/settings/parse-inputs.ts";
import { type Claim, planClaim } from "#lib/rewards/drops/claim.ts";
import { formatAmount } from "#lib/rewards/drops/describe.ts";
import type { Drop } from "#lib/rewards/drops/drop.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { countOf } from "#lib/base/format/count.ts";

interface ClaimFormProps {
  drop: Drop;
  claim: Omit<Claim, "quantity">;
  most: number;
}

export function ClaimForm({ drop, claim, most }: ClaimFormProps): ReactNode {
  const isEarned = drop.kind === "holders" && drop.price === 0n;
  const chosen = useInput((text) => parseUpTo(most, text), String(isEarned ? most : 1));
  const [failure, setFailure] = useState<string>();
  const [isPreparing, setPreparing] = useState(false);
  const cost = drop.price * BigInt(most > 1 ? (chosen.value ?? 0) : 1);

  async function onSubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const quantity = most > 1 ? chosen.check() : 1;
    if (quantity === undefined || isPreparing) return;
    setFailure(undefined);
    setPreparing(true);
    try {
      const plan = await planClaim(chainClient(), drop, { ...claim, quantity });
      void transact(plan).then(({ status }) => status === "done" && chosen.clear());
    } catch (error) {
      setFailure(explainError(error));
    } finally {
      setPreparing(false);
    }
  }

  return (
    <form noValidate onSubmit={onSubmit} aria-busy={isPreparing} className="grid gap-4">
      <p role="status">You can claim {most > 1 ? `up to ${countOf(most, "card")}` : "1 card"}.</p>
      {most > 1 && <TextField label="How many" inputMode="numeric" {...chosen.field} />}
      {failure && <Notice tone="error">{failure}</Notice>}
      <Button type="submit" variant="primary">
        {isPreparing ? "Preparing…" : "Claim"}
        {!isPreparing && cost > 0n && ` for ${formatAmount(cost, drop.currency)}`}
      </Button>
    </form>
  );
}
