"use client";

import type { ReactNode } from "react";
import { chainClient } from "#components/chain/client.ts";
import { useSite } from "#components/site/site-context.tsx";
import { Fact, Facts } from "#components/ui/facts.tsx";
import { TextField } from "#components/ui/field.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { parseCap, setCap } from "#lib/issuer/settings/actions/set-cap.ts";
import { roomUnderCap } from "#lib/issuer/settings/read-settings.ts";
import { countOf, formatNumber } from "#lib/base/format/count.ts";
import { readCardsOwed } from "#lib/rewards/packs/read-packs.ts";
import { useConsole } from "../console-context.tsx";
import { SettingForm } from "../setting-form.tsx";
import { useInput } from "../use-input.ts";

export function CapPanel(): ReactNode {
  const { collection, settings } = useConsole();
  const { packsFactory } = useSite().deployment;
  const { maxSupply, totalMinted, totalSupply } = settings;
  const cap = useInput((text) => parseCap(text, settings));

  return (
    <Panel
      title="Supply cap"
      intro="A promise to holders of how many cards there can ever be. Once set, it can only fall."
    >
      <Facts>
        <Fact label="Minted so far">
          {countOf(totalMinted, "card")}
          {totalMinted > totalSupply && ` (${formatNumber(totalMinted - totalSupply)} burned)`}
        </Fact>
        <Fact label="Cap">{maxSupply === undefined ? "None" : countOf(maxSupply, "card")}</Fact>
      </Facts>
      <SettingForm
        action="Set the cap"
        locked={roomUnderCap(settings) === 0n ? "The cap can't fall any further." : undefined}
        inputs={{ cap }}
        setting={async ({ cap }) =>
          setCap(cap, settings, await readCardsOwed(chainClient(), packsFactory, collection))
        }
      >
        <TextField label="New cap" inputMode="numeric" {...cap.field} />
      </SettingForm>
    </Panel>
  );
}
