import type { ReactNode } from "react";
import type { Address } from "viem";
import { Panel } from "#components/ui/panel.tsx";
import { readCardClock } from "#lib/levels/read-card-clock.ts";
import { pageChain } from "#lib/site/page-chain.ts";
import { LevelPath } from "./level-path.tsx";
import { loadSchedule } from "./load-rewards.ts";

interface NextLevelProps {
  collection: Address;
  tokenId: bigint;
}

/** A card's way to its next level, if its collection has a schedule. */
export async function NextLevel({ collection, tokenId }: NextLevelProps): Promise<ReactNode> {
  const schedule = await loadSchedule(collection);
  if (schedule.steps.length === 0) return null;

  const card = await readCardClock(pageChain, collection, tokenId);
  return (
    <Panel title="Next level">
      <LevelPath schedule={schedule} tokenId={tokenId} card={card} />
    </Panel>
  );
}
