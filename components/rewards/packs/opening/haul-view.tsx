"use client";

import { type CSSProperties, type ReactNode, useState } from "react";
import { Button } from "#components/ui/button.tsx";
import { Link } from "#components/ui/link.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { countOf } from "#lib/base/format/count.ts";
import { formatChance } from "#lib/rewards/packs/odds.ts";
import type { Haul } from "#lib/rewards/packs/opening.ts";
import type { Pack } from "#lib/rewards/packs/pack.ts";
import { cardImagePath, cardPath } from "#lib/site/paths.ts";
import { Wrapper, wrapperUrl } from "../wrapper.tsx";
import { endCeremony } from "./ceremony-store.ts";

/** In seconds. The wrapper's own movements are in `ceremony.css`. */
const TIMING = { firstTurn: 1.5, step: 0.6, allSteps: 5, suspense: 0.7 };

/** However many there are, they take a few seconds, and the last keeps the member waiting. */
function turnsAt(position: number, count: number): CSSProperties {
  const step = Math.min(TIMING.step, TIMING.allSteps / count);
  const wait = count > 1 && position === count - 1 ? TIMING.suspense : 0;
  return { "--turns-at": `${TIMING.firstTurn + position * step + wait}s` } as CSSProperties;
}

/** The wrapper tears, and the cards turn over. Without motion, they simply lie face up. */
export function HaulView({ pack, haul }: { pack: Pack; haul: Haul }): ReactNode {
  const { cards, totalWeight, hadExpired } = haul;
  const [isPlaying, setPlaying] = useState(
    () => !matchMedia("(prefers-reduced-motion: reduce)").matches,
  );
  const width = cards.length <= 2 ? "w-[47%]" : "w-[30%]";

  return (
    <>
      <div data-playing={isPlaying || undefined} className="pack-table relative">
        <ul
          aria-label="Your new cards"
          className="flex flex-wrap justify-center gap-x-[4%] gap-y-4"
        >
          {cards.map(({ id, name, level, weight }, position) => (
            <li key={id} style={turnsAt(position, cards.length)} className={`pack-dealt ${width}`}>
              <Link
                href={cardPath(pack.collection, id)}
                onClick={endCeremony}
                className="grid gap-2 rounded-lg"
              >
                <span
                  className="pack-card"
                  onAnimationEnd={
                    position === cards.length - 1 ? () => setPlaying(false) : undefined
                  }
                >
                  <img
                    src={cardImagePath(pack.collection, id)}
                    alt=""
                    className="card-shape bg-sunken shadow-card"
                  />
                  <span className="pack-card-back card-shape shadow-card" />
                </span>
                <span className="pack-caption grid text-center text-xs text-muted">
                  <bdi className="truncate text-sm font-medium text-ink">{name || `#${id}`}</bdi>
                  <span>Level {level}</span>
                  {!hadExpired && <span>{formatChance(weight, totalWeight)} chance</span>}
                </span>
              </Link>
            </li>
          ))}
        </ul>
        {isPlaying && (
          <div className="pointer-events-none absolute inset-x-0 top-2 mx-auto grid w-44 *:col-start-1 *:row-start-1">
            <Wrapper src={wrapperUrl(pack)} className="pack-pouch" />
            <Wrapper src={wrapperUrl(pack)} className="pack-strip" />
          </div>
        )}
      </div>
      {hadExpired && (
        <Notice tone="warning">
          This pack was revealed too late for a draw, so every card is its commonest.
        </Notice>
      )}
      <div className="flex items-center justify-between gap-4">
        <p role="status" className="text-sm text-muted">
          {!isPlaying && `${countOf(cards.length, "new card")}. The clock has started.`}
        </p>
        <Button
          autoFocus
          variant={isPlaying ? "secondary" : "primary"}
          onClick={isPlaying ? () => setPlaying(false) : endCeremony}
        >
          {isPlaying ? "Show all" : "Done"}
        </Button>
      </div>
    </>
  );
}
