import type { ReactNode } from "react";
import { BaseUriPanel } from "#components/issuer/metadata/base-uri-panel.tsx";
import { CardUriPanel } from "#components/issuer/metadata/card-uri-panel.tsx";
import { DetailsPanel } from "#components/issuer/metadata/details-panel.tsx";
import { FreezePanel } from "#components/issuer/metadata/freeze-panel.tsx";
import { RendererPanel } from "#components/issuer/metadata/renderer-panel.tsx";
import { readDetails } from "#lib/issuer/metadata/read-details.ts";
import { pageChain } from "#lib/site/page-chain.ts";
import { loadCollection } from "../../load-collection.ts";
import type { ConsolePageProps } from "../load-console.ts";

export default async function MetadataPage({ params }: ConsolePageProps): Promise<ReactNode> {
  const { address } = await loadCollection(params);
  return (
    <>
      <DetailsPanel details={await readDetails(pageChain, address)} />
      <BaseUriPanel />
      <CardUriPanel />
      <RendererPanel />
      <FreezePanel />
    </>
  );
}
