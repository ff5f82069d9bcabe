"use client";

import type { ReactNode } from "react";
import { useChainRead } from "#components/chain/use-chain-read.ts";
import { TextField } from "#components/ui/field.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { useSettled } from "#components/base/use-settled.ts";
import { parseCardId } from "#lib/issuer/settings/parse-inputs.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { parseCardUri } from "#lib/issuer/metadata/parse-metadata-uri.ts";
import { clearCardUri, setCardUri } from "#lib/issuer/metadata/set-card-uri.ts";
import { useConsole } from "../console-context.tsx";
import { SettingForm } from "../setting-form.tsx";
import { useFrozen } from "../use-frozen.ts";
import { useInput } from "../use-input.ts";
import { InUse } from "./in-use.tsx";

export function CardUriPanel(): ReactNode {
  const id = useInput(parseCardId);
  const uri = useInput(parseCardUri);
  const settledId = useSettled(id.value);

  return (
    <Panel
      title="One card's own metadata"
      intro="A card's own URI comes before the base URI and its art on the chain. Enter an id to see, change or clear it."
    >
      <SettingForm
        action="Set URI"
        locked={useFrozen()}
        inputs={{ id, uri }}
        setting={({ id, uri }) => setCardUri(id, uri)}
      >
        <div className="grid grid-cols-1 gap-4 sm:grid-cols-[8rem_minmax(0,1fr)]">
          <TextField label="Card id" inputMode="numeric" {...id.field} />
          <TextField label="Card's URI" inputMode="url" {...uri.field} />
        </div>
        {settledId !== undefined && <CurrentUri id={settledId} />}
      </SettingForm>
    </Panel>
  );
}

function CurrentUri({ id }: { id: bigint }): ReactNode {
  const { collection } = useConsole();
  const { data: uri, error } = useChainRead(["own-uri", collection, id], (client) =>
    client.readContract({
      address: collection,
      abi: cardCollectionAbi,
      functionName: "ownTokenURI",
      args: [id],
    }),
  );

  if (uri) return <InUse undo={clearCardUri(id)}>{uri}</InUse>;
  const answer = uri === "" ? `Card #${id} has no URI of its own.` : "Looking it up…";
  return <p className="text-sm text-muted">{error ? explainError(error) : answer}</p>;
}
