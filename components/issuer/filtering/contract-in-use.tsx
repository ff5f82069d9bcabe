import type { ReactNode } from "react";
import type { Address } from "viem";
import { AccountLink } from "#components/chain/address/account-link.tsx";
import { Badge } from "#components/ui/badge.tsx";
import type { Setting } from "#lib/issuer/settings/setting.ts";
import { SettingButtons } from "../setting-buttons.tsx";

export function ContractInUse(props: { address: Address; turnOff: Setting }): ReactNode {
  return (
    <div className="flex flex-wrap items-center justify-between gap-2 text-sm">
      <p className="flex items-center gap-2">
        <Badge tone="accent">In use</Badge>
        <AccountLink address={props.address} />
      </p>
      <SettingButtons setting={props.turnOff} />
    </div>
  );
}
