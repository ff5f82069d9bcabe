"use client";

import type { ReactNode } from "react";
import { useChainRead } from "#components/chain/use-chain-read.ts";
import { useWallet } from "#components/chain/wallet/wallet-store.ts";
import { PlanButton } from "#components/holder/action-button.tsx";
import { Details } from "#components/ui/details.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { countOf } from "#lib/base/format/count.ts";
import { planBurnPacks } from "#lib/holder/packs/burn-packs.ts";
import { type Pack, packsReader } from "#lib/rewards/packs/pack.ts";
import { OpenButtons } from "./opening/open-buttons.tsx";

/** From the chain, so a pack can be opened here with the index down. */
export function OwnPacksPanel({ pack }: { pack: Pack }): ReactNode {
  const { address } = useWallet();
  const { data: amount } = useChainRead(
    ["pack-balance", pack.contract, pack.id, address],
    async (client) =>
      address ? Number(await packsReader(client, pack).balanceOf([address, BigInt(pack.id)])) : 0,
  );
  if (!address || !amount) return null;
  return (
    <Panel title={`You have ${countOf(amount, "sealed pack")}`}>
      <OpenButtons account={address} pack={pack} owned={amount} />
      <Details summary="Don't want them?">
        <PlanButton
          account={address}
          variant="danger"
          size="small"
          plan={() => Promise.resolve(planBurnPacks(pack, amount))}
        >
          Burn them unopened
        </PlanButton>
      </Details>
    </Panel>
  );
}
