"use client";

import type { ReactNode } from "react";
import { Panel } from "#components/ui/panel.tsx";
import { setWhitelisted } from "#lib/issuer/settings/actions/set-whitelisted.ts";
import { MemberList, type Members } from "../member-list.tsx";

export function WhitelistPanel({ whitelist }: { whitelist: Members }): ReactNode {
  return (
    <Panel
      title="Whitelist"
      intro="Sending a card restarts its clock. Whitelist the places where people only park their cards, such as a club's vault or a staking contract, so that they lose no time there."
    >
      <MemberList
        members={whitelist}
        empty="Nothing is whitelisted, so every change of hands restarts the clock."
        verbs={["Add", "Remove"]}
        setting={setWhitelisted}
      />
    </Panel>
  );
}
