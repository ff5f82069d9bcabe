"use client";

import type { ReactNode } from "react";
import { TextField } from "#components/ui/field.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { parseBaseUri } from "#lib/issuer/metadata/parse-metadata-uri.ts";
import { clearBaseUri, setBaseUri } from "#lib/issuer/metadata/set-base-uri.ts";
import { useConsole } from "../console-context.tsx";
import { SettingForm } from "../setting-form.tsx";
import { useFrozen } from "../use-frozen.ts";
import { useInput } from "../use-input.ts";
import { InUse } from "./in-use.tsx";

export function BaseUriPanel(): ReactNode {
  const { baseUri } = useConsole().settings;
  const uri = useInput(parseBaseUri);

  return (
    <Panel
      title="Metadata hosted elsewhere"
      intro="Cards keep their art and metadata on the chain, and most collections need nothing else. To host your own instead, give the address to which each card's id is added."
    >
      {baseUri && <InUse undo={clearBaseUri()}>{baseUri}</InUse>}
      <SettingForm
        action={baseUri ? "Use this one instead" : "Use this base URI"}
        locked={useFrozen()}
        inputs={{ uri }}
        setting={({ uri }) => setBaseUri(uri)}
      >
        <TextField
          label="Base URI"
          placeholder="ipfs://…/"
          hint={uri.value && `Card #7 would be read from ${uri.value}7`}
          inputMode="url"
          {...uri.field}
        />
      </SettingForm>
    </Panel>
  );
}
