"use client";

import type { ReactNode } from "react";
import { CardImage } from "#components/collection/cards/card-image.tsx";
import { useChainRead } from "#components/chain/use-chain-read.ts";
import { TextArea, TextField } from "#components/ui/field.tsx";
import { Panel } from "#components/ui/panel.tsx";
import { useSettled } from "#components/base/use-settled.ts";
import { parseDescription, parseImageUrl } from "#lib/collection/designs/parse-design.ts";
import { type CollectionDetails, drawCover } from "#lib/issuer/metadata/read-details.ts";
import { setDetails } from "#lib/issuer/metadata/set-details.ts";
import { BesideCard } from "../beside-card.tsx";
import { useConsole } from "../console-context.tsx";
import { SettingForm } from "../setting-form.tsx";
import { useInput } from "../use-input.ts";

export function DetailsPanel({ details }: { details: CollectionDetails }): ReactNode {
  const description = useInput(parseDescription, details.description);
  const imageUrl = useInput(parseImageUrl, details.imageUrl);

  return (
    <Panel
      title="Description and image"
      intro="How marketplaces and this app present the collection as a whole. Freezing doesn't lock these."
    >
      <BesideCard card={<Cover imageUrl={imageUrl.value} />}>
        <SettingForm
          action="Save details"
          inputs={{ description, imageUrl }}
          setting={(typed) => setDetails(typed, details)}
        >
          <TextArea label="Description" dir="auto" rows={5} {...description.field} />
          <TextField
            label="Image URL"
            hint="Begins with https://, ipfs:// or ar://. Leave it empty for a picture drawn from the name."
            inputMode="url"
            {...imageUrl.field}
          />
        </SettingForm>
      </BesideCard>
    </Panel>
  );
}

function Cover(props: { imageUrl: string | undefined }): ReactNode {
  const { collection } = useConsole();
  const imageUrl = useSettled(props.imageUrl);
  const { data: picture } = useChainRead(
    ["cover", collection],
    async (client) => (await drawCover(client, collection)) ?? null,
  );
  if (!picture) return <div className="card-shape bg-sunken" />;
  return <CardImage picture={picture} imageUrl={imageUrl} alt="The collection's image" />;
}
