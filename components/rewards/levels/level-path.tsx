"use client";

import type { ReactNode } from "react";
import { useChainTime } from "#components/site/status-context.tsx";
import { formatDate, formatDuration, formatWait } from "#lib/base/format/time.ts";
import { type CardClock, levelProgress, type Schedule } from "#lib/rewards/levels/schedule.ts";
import { ApplyLevelsButton } from "./apply-levels-button.tsx";
import { Meter } from "../meter.tsx";

const PAUSES = {
  "owner-changed": "Levels are paused: whoever set the schedule no longer owns the collection.",
  "role-withdrawn": "Levels are paused: the issuer has withdrawn the right to raise them.",
};

interface LevelPathProps {
  schedule: Schedule;
  card: CardClock;
}

export function LevelPath({ schedule, card }: LevelPathProps): ReactNode {
  const now = useChainTime();
  const { due, next } = levelProgress(schedule.steps, card, now);

  if (schedule.pause) return <Remark>{PAUSES[schedule.pause]}</Remark>;
  if (!due && !next) return <Remark>This card has gained all that holding can earn.</Remark>;
  if (!card.counts) {
    return <Remark>This card earns no level while it counts for nobody.</Remark>;
  }

  return (
    <>
      {due && (
        <div className="grid gap-2">
          <p>This card has earned level {due}. Anyone can apply it.</p>
          <ApplyLevelsButton schedule={schedule} tokenId={BigInt(card.id)}>
            Apply level {due}
          </ApplyLevelsButton>
        </div>
      )}
      {next && (
        <div className="grid gap-2">
          <p>
            Level {next.level} in {formatWait(card.heldSince + next.heldFor - now)}
          </p>
          <Meter
            label={`The way to level ${next.level}`}
            value={now - card.heldSince}
            max={next.heldFor}
          />
          <Remark>
            It takes {formatDuration(next.heldFor)} with one holder, which will be on{" "}
            {formatDate(card.heldSince + next.heldFor)}.
          </Remark>
        </div>
      )}
    </>
  );
}

function Remark({ children }: { children: ReactNode }): ReactNode {
  return <p className="text-sm text-muted">{children}</p>;
}
