import type { ReactNode } from "react";
import { BlocklistPanel } from "#components/issuer/filtering/blocklist-panel.tsx";
import { OperatorCheckPanel } from "#components/issuer/filtering/operator-check-panel.tsx";
import { RegistryPanel } from "#components/issuer/filtering/registry-panel.tsx";
import { ValidatorPanel } from "#components/issuer/filtering/validator-panel.tsx";
import { readRegistry } from "#lib/issuer/settings/registry.ts";
import { pageChain } from "#lib/site/page-chain.ts";
import { loadCollection } from "../../load-collection.ts";
import { type ConsolePageProps, loadMembers, loadSettings } from "../load-console.ts";

export default async function FilteringPage({ params }: ConsolePageProps): Promise<ReactNode> {
  const { address } = await loadCollection(params);
  const [blocklist, registry] = await Promise.all([
    loadMembers(address, "blocked"),
    loadSettings(address).then((settings) => readRegistry(pageChain, settings)),
  ]);

  return (
    <>
      <OperatorCheckPanel />
      <BlocklistPanel blocklist={blocklist} />
      <RegistryPanel view={registry} />
      <ValidatorPanel />
    </>
  );
}
