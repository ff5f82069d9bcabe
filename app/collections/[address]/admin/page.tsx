import type { ReactNode } from "react";
import { CapPanel } from "#components/issuer/mint/cap-panel.tsx";
import { ChosenIdPanel } from "#components/issuer/mint/chosen-id-panel.tsx";
import { LevelPanel } from "#components/issuer/mint/level-panel.tsx";
import { MintPanel } from "#components/issuer/mint/mint-panel.tsx";

export default function MintPage(): ReactNode {
  return (
    <>
      <MintPanel />
      <ChosenIdPanel />
      <div className="grid grid-cols-1 gap-6 md:grid-cols-2">
        <LevelPanel />
        <CapPanel />
      </div>
    </>
  );
}
