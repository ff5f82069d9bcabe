"use client";

import type { ReactNode } from "react";
import { Panel } from "#components/ui/panel.tsx";
import { setBlocked } from "#lib/issuer/settings/actions/set-blocked.ts";
import { MemberList, type Members } from "../member-list.tsx";

export function BlocklistPanel({ blocklist }: { blocklist: Members }): ReactNode {
  return (
    <Panel
      title="Blocklist"
      intro="Holders let marketplaces move their cards for them. Block one, and it can't, even with an earlier approval. Holders can still send their own cards."
    >
      <MemberList
        members={blocklist}
        empty="Nobody is blocked."
        verbs={["Block", "Unblock"]}
        setting={setBlocked}
      />
    </Panel>
  );
}
