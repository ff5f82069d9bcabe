"use client";

import type { ReactNode } from "react";
import { Panel } from "#components/ui/panel.tsx";
import { planRenounceMinter } from "#lib/issuer/settings/actions/renounce-minter.ts";
import { planRenounceOwnership } from "#lib/issuer/settings/actions/renounce-ownership.ts";
import { ActionForm } from "../action-form.tsx";
import { useConsole } from "../console-context.tsx";

export function StepDownPanels(): ReactNode {
  const { settings, account } = useConsole();
  return (
    <div className="grid grid-cols-1 gap-6 md:grid-cols-2">
      <Panel
        title="Stop being a minter"
        intro="Any minter may renounce the role. Only the owner can give it back."
      >
        <ActionForm
          action="Renounce minting"
          role="minter"
          isDangerous
          plan={() => planRenounceMinter(settings, account)}
        />
      </Panel>
      <Panel
        title="Give up ownership"
        intro="Shows holders that no setting can ever change again. Minters stay minters."
      >
        <ActionForm
          action="Renounce ownership"
          isDangerous
          plan={() => planRenounceOwnership(settings)}
        />
      </Panel>
    </div>
  );
}
