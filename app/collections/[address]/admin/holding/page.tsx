import type { ReactNode } from "react";
import { WhitelistExplained } from "#components/issuer/holding/whitelist-explained.tsx";
import { WhitelistPanel } from "#components/issuer/holding/whitelist-panel.tsx";
import { loadCollection } from "../../load-collection.ts";
import { type ConsolePageProps, loadMembers } from "../load-console.ts";

export default async function HoldingTimePage({ params }: ConsolePageProps): Promise<ReactNode> {
  const { address } = await loadCollection(params);
  return (
    <>
      <WhitelistPanel whitelist={await loadMembers(address, "whitelisted")} />
      <WhitelistExplained />
    </>
  );
}
