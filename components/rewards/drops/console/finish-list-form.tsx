"use client";

import type { ReactNode } from "react";
import { chainClient } from "#components/chain/client.ts";
import { ActionForm } from "#components/issuer/action-form.tsx";
import { Notice } from "#components/ui/notice.tsx";
import type { Drop } from "#lib/rewards/drops/drop.ts";
import { planFinishList } from "#lib/rewards/drops/publish-list.ts";
import { formatNumber } from "#lib/base/format/count.ts";
import { AllowlistField, useAllowlist } from "./allowlist-field.tsx";

/** Takes up the publishing of a list where it stopped. */
export function FinishListForm({ drop }: { drop: Drop }): ReactNode {
  const addresses = useAllowlist();
  return (
    <ActionForm
      action="Publish the rest"
      inputs={{ addresses }}
      plan={({ addresses }) => planFinishList(chainClient(), drop, addresses)}
    >
      <Notice tone="warning">
        {formatNumber(drop.published)} of {formatNumber(drop.listSize)} addresses are published.
        Nobody can claim until the rest are.
      </Notice>
      <AllowlistField label="The same sheet again" input={addresses} />
    </ActionForm>
  );
}
