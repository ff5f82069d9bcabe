import type { ReactNode } from "react";
import { MintersPanel } from "#components/issuer/people/minters-panel.tsx";
import { OwnershipPanel } from "#components/issuer/people/ownership-panel.tsx";
import { StepDownPanels } from "#components/issuer/people/step-down-panels.tsx";
import { loadCollection } from "../../load-collection.ts";
import { type ConsolePageProps, loadMembers } from "../load-console.ts";

export default async function PeoplePage({ params }: ConsolePageProps): Promise<ReactNode> {
  const { address } = await loadCollection(params);
  return (
    <>
      <MintersPanel minters={await loadMembers(address, "minter")} />
      <OwnershipPanel />
      <StepDownPanels />
    </>
  );
}
