"use client";

import type { ReactNode } from "react";
import { chainClient } from "#components/chain/client.ts";
import { TextField } from "#components/ui/field.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { setLevel } from "#lib/issuer/settings/actions/set-level.ts";
import { parseCardId, parseLevel } from "#lib/issuer/settings/parse-inputs.ts";
import type { Setting } from "#lib/issuer/settings/setting.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { useConsole } from "../console-context.tsx";
import { SettingForm } from "../setting-form.tsx";
import { useInput } from "../use-input.ts";

export function LevelPanel(): ReactNode {
  const { collection } = useConsole();
  const id = useInput(parseCardId);
  const level = useInput(parseLevel);

  async function setting(change: { id: bigint; level: number }): Promise<Setting> {
    const [name, current] = await chainClient().readContract({
      address: collection,
      abi: cardCollectionAbi,
      functionName: "cards",
      args: [change.id],
    });
    return setLevel({ id: change.id, name, level: Number(current) }, change.level);
  }

  return (
    <Panel title="Set a level" intro="The higher a card's level, the richer its finish.">
      <SettingForm action="Set level" role="minter" inputs={{ id, level }} setting={setting}>
        <div className="grid grid-cols-2 gap-4">
          <TextField label="Card id" inputMode="numeric" {...id.field} />
          <TextField label="New level" inputMode="numeric" {...level.field} />
        </div>
      </SettingForm>
    </Panel>
  );
}
