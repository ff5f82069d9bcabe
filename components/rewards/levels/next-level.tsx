import type { ReactNode } from "react";
import { Panel } from "#components/ui/panel.tsx";
import type { ChainCard } from "#lib/collection/cards/read-card.ts";
import { LevelPath } from "./level-path.tsx";
import { loadSchedule } from "../load-rewards.ts";

/** A card's way to its next level, if its collection has a schedule. */
export async function NextLevel({ card }: { card: ChainCard }): Promise<ReactNode> {
  const schedule = await loadSchedule(card.collection);
  if (schedule.steps.length === 0) return null;
  return (
    <Panel title="Next level">
      <LevelPath schedule={schedule} card={card} />
    </Panel>
  );
}
