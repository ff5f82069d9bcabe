"use client";

import type { ReactNode } from "react";
import type { Address } from "viem";
import { useChainRead } from "#components/chain/use-chain-read.ts";
import { useSite } from "#components/site/site-context.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { setMinter } from "#lib/issuer/settings/actions/set-minter.ts";
import type { Setting } from "#lib/issuer/settings/setting.ts";
import { findPacks } from "#lib/rewards/packs/read-packs.ts";
import { useConsole } from "../console-context.tsx";
import { MemberList, type Members } from "../member-list.tsx";

export function MintersPanel({ minters }: { minters: Members }): ReactNode {
  const { deployment } = useSite();
  const { collection, settings } = useConsole();
  const { packsFactory } = deployment;
  const { data: packs } = useChainRead(["packs-place", collection], async (client) =>
    packsFactory ? findPacks(client, packsFactory, collection) : null,
  );
  const rewards = {
    [deployment.drops]: "Runs the drops",
    [deployment.levels]: "Applies earned levels",
    ...(deployment.invitations && { [deployment.invitations]: "Mints for invitations" }),
    ...(packs && { [packs.contract]: "Mints the cards in packs" }),
  };

  function noteOn(minter: Address): string | undefined {
    return minter === settings.owner ? "Owner" : rewards[minter];
  }

  function setting(minter: Address, isMinter: boolean): Setting {
    if (!isMinter && minter === packs?.contract) {
      const warnings = ["Packs that people own give no cards until this is a minter again."];
      return { ...setMinter(minter, isMinter), warnings };
    }
    const reward = isMinter ? undefined : rewards[minter];
    const warnings = reward ? [`${reward} stop working without this minter.`] : [];
    return { ...setMinter(minter, isMinter), warnings };
  }

  return (
    <Panel
      title="Minters"
      intro="A minter can mint any card for anyone and set any card's level, but can't change settings or take a card."
    >
      <MemberList
        members={minters}
        empty="Nobody can mint at the moment."
        verbs={["Add", "Remove"]}
        noteOn={noteOn}
        setting={setting}
      />
    </Panel>
  );
}
