"use client";

import type { ReactNode } from "react";
import { Fact, Facts } from "#components/ui/facts.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { Panel } from "#components/ui/panel.tsx";
import type { CardArt } from "#lib/collection/cards/read-art.ts";
import { formatDate } from "#lib/base/format/time.ts";
import { useOutsideMetadata } from "./use-outside-metadata.ts";

/** `tokenURI`, decoded. */
export function CardMetadataPanel(props: Omit<CardArt, "picture">): ReactNode {
  const { metadataUrl, imageUrl } = props;
  const outside = useOutsideMetadata(metadataUrl);
  const metadata = metadataUrl ? outside.data : props.metadata;

  return (
    <Panel title="Metadata" intro="What wallets and marketplaces read about this card.">
      {outside.isLoading && <Notice tone="busy">Loading it from where the issuer keeps it…</Notice>}
      {!metadata && !outside.isLoading && (
        <Notice tone="warning">
          The issuer's metadata couldn't be loaded. The name and level shown are from the chain.
        </Notice>
      )}
      <Facts>
        {metadata?.name && (
          <Fact label="Name">
            <bdi>{metadata.name}</bdi>
          </Fact>
        )}
        {metadata?.description && (
          <Fact label="Description">
            <bdi className="whitespace-pre-line">{metadata.description}</bdi>
          </Fact>
        )}
        {metadata?.attributes.map(({ name, value, isDate }, position) => (
          <Fact key={position} label={name}>
            <bdi>{isDate ? formatDate(Number(value)) : value}</bdi>
          </Fact>
        ))}
        {imageUrl && <Fact label="Picture stored at">{imageUrl}</Fact>}
        <Fact label="Stored">{metadataUrl ? `At ${metadataUrl}` : "On the chain"}</Fact>
      </Facts>
    </Panel>
  );
}
