import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import type { Address } from "viem";
import { Link } from "#components/ui/link.tsx";
import { describeAudience, describePrice, dropTitle } from "#lib/rewards/drops/describe.ts";
import { type Drop, dropState } from "#lib/rewards/drops/drop.ts";
import { countOf } from "#lib/base/format/count.ts";
import { formatDuration } from "#lib/base/format/time.ts";
import { isInForce } from "#lib/rewards/levels/schedule.ts";
import { dropPath } from "#lib/site/paths.ts";
import { liveSite } from "#lib/site/live/server.ts";
import { ApplyLevelsButton } from "./levels/apply-levels-button.tsx";
import { DropBadge } from "./drops/drop-badge.tsx";
import { loadDrops, loadSchedule } from "./load-rewards.ts";

const TILE = "grid content-start gap-2 rounded-xl border border-line bg-surface p-4";

async function loadOffers(collection: Address): Promise<Drop[]> {
  // A link drop is of no use to a visitor who came without a link.
  const drops = (await loadDrops(collection)).filter(({ kind }) => kind !== "links");
  if (drops.length === 0) return [];
  const { time } = await liveSite().watch.look();
  return drops.filter((drop) => ["open", "upcoming"].includes(dropState(drop, time)));
}

/** What a collection offers now: its open drops and its level schedule. */
export async function CollectionRewards(props: { collection: Address }): Promise<ReactNode> {
  const { collection } = props;
  const [drops, schedule] = await Promise.all([loadOffers(collection), loadSchedule(collection)]);
  if (drops.length === 0 && !isInForce(schedule)) return null;

  const steps = schedule.steps.map((step) => `${step.level} after ${formatDuration(step.heldFor)}`);
  return (
    <section aria-label="Rewards" className="grid grid-cols-1 gap-3 sm:grid-cols-2">
      {drops.map((drop) => (
        <Link
          key={drop.id}
          href={dropPath(collection, drop.id)}
          className={`${TILE} hover:border-accent`}
        >
          <span className="flex flex-wrap items-center gap-2 font-medium">
            <span className="link">
              Claim <bdi>{dropTitle(drop)}</bdi>
            </span>
            <DropBadge drop={drop} />
            <ArrowRight className="ml-auto size-4 text-accent" />
          </span>
          <span className="text-sm text-muted">
            {describeAudience(drop)} · {describePrice(drop)} ·{" "}
            {countOf(drop.total - drop.claimed, "card")} left
          </span>
        </Link>
      ))}
      {isInForce(schedule) && (
        <div className={TILE}>
          <p className="text-sm text-muted">
            <strong className="text-base font-medium text-ink">Kept cards grow:</strong> level{" "}
            {steps.join(", ")}.
          </p>
          <ApplyLevelsButton schedule={schedule}>Apply earned levels</ApplyLevelsButton>
        </div>
      )}
    </section>
  );
}
