"use client";

import { type ReactNode, useState } from "react";
import type { Address } from "viem";
import { Checkbox } from "#components/ui/field.tsx";
import { planAcceptOwnership } from "#lib/issuer/settings/actions/accept-ownership.ts";
import { setMinter } from "#lib/issuer/settings/actions/set-minter.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import { ActionForm } from "../action-form.tsx";
import { useConsole } from "../console-context.tsx";

export function AcceptForm(props: { oldOwner: Address; newOwner: Address }): ReactNode {
  const { collection, settings, isMinter } = useConsole();
  const [startsMinting, setStartsMinting] = useState(true);
  const [removesOldOwner, setRemovesOldOwner] = useState(false);

  function plan(): TransactionPlan {
    const changes = [];
    if (startsMinting && !isMinter) changes.push(setMinter(props.newOwner, true));
    if (removesOldOwner) changes.push(setMinter(props.oldOwner, false));
    const oldOwnerMints = settings.isOwnerMinter && !removesOldOwner;
    return {
      ...planAcceptOwnership(collection, changes),
      warnings: oldOwnerMints ? ["The old owner can still mint cards and set levels."] : [],
    };
  }

  return (
    <ActionForm action="Accept ownership" role="anyone" plan={plan}>
      {!isMinter && (
        <Checkbox
          label="Make me a minter too"
          checked={startsMinting}
          onChange={(event) => setStartsMinting(event.target.checked)}
        />
      )}
      {settings.isOwnerMinter && (
        <Checkbox
          label="Remove the old owner as a minter"
          checked={removesOldOwner}
          onChange={(event) => setRemovesOldOwner(event.target.checked)}
        />
      )}
    </ActionForm>
  );
}
