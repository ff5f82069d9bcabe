import { countOf } from "#lib/base/format/count.ts";
import { formatDuration, formatDurationAdjective } from "#lib/base/format/time.ts";
import type { ClockChange } from "./clock-change.ts";

export interface Clock {
  /** The card's title. */
  title: string;
  seconds: number;
  change: ClockChange;
}

/** More cards than this are summed up, so that the sentences still get read. */
export const MAX_LISTED_CLOCKS = 8;

const WHY_KEPT: Record<Exclude<ClockChange, "restarts">, string> = {
  "returns-to-holder": "It runs for the recipient already.",
  "enters-custody": "The recipient is a whitelisted custodian, so the holder stays the same.",
  strays: "It runs for an earlier holder, and the recipient is a whitelisted custodian.",
  "leaves-custody":
    "The owner is a whitelisted custodian, so the holder stays the same until the recipient " +
    "chooses “Start my clock”.",
};

function describeOne({ seconds, change }: Clock): string {
  if (change === "restarts") return `This restarts ${formatDurationAdjective(seconds)} clock.`;
  return `The clock is kept, at ${formatDuration(seconds)}. ${WHY_KEPT[change]}`;
}

function describeAlike(change: ClockChange, clocks: Clock[]): string {
  const longest = formatDuration(Math.max(...clocks.map(({ seconds }) => seconds)));
  const cards = `${countOf(clocks.length, "card")}, held for up to ${longest}`;
  if (change === "restarts") return `This restarts the clock of ${cards}.`;
  return `The clock is kept for ${cards}. ${WHY_KEPT[change]}`;
}

/** What a transfer will do to the clocks of its cards. */
export function describeClocks(clocks: Clock[]): string[] {
  if (clocks.length === 1) return clocks.map(describeOne);
  if (clocks.length <= MAX_LISTED_CLOCKS) {
    return clocks.map((clock) => `${clock.title}: ${describeOne(clock)}`);
  }
  const changes = [...new Set(clocks.map(({ change }) => change))];
  return changes.map((change) =>
    describeAlike(
      change,
      clocks.filter((clock) => clock.change === change),
    ),
  );
}
