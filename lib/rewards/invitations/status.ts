import type { Address } from "viem";
import type { Link } from "./link.ts";
import type { Ground, Mailing } from "./read-mailings.ts";

/** In the order of the contract's `State`. */
export const RECORD_STATES = ["untouched", "replaced", "withdrawn", "claimed"] as const;

/** The words are those of the file that the issuer gets back. */
export const STATUSES = [
  "claimed",
  "waiting",
  "not activated",
  "paused",
  "stopped",
  "expired",
  "withdrawn",
  "replaced",
] as const;

export type Status = (typeof STATUSES)[number];

/** All that the chain knows of one link. */
export interface Standing {
  link: Link;
  signer: Address;
  mailing?: Mailing;
  record: { state: (typeof RECORD_STATES)[number]; account: Address; firstTokenId: bigint };
  status: Status;
}

export function statusOfMailing(mailing: Mailing, ground: Ground, now: number): Status {
  if (mailing.isWithdrawn) return "withdrawn";
  if (now >= mailing.expiresAt) return "expired";
  if (mailing.issuer !== ground.owner) return "stopped";
  return ground.hasMinterRole ? "waiting" : "paused";
}

export function statusOf(
  { signer, mailing, record }: Omit<Standing, "status">,
  ground: Ground,
  now: number,
): Status {
  if (record.state === "claimed") return "claimed";
  if (!mailing) return "not activated";
  if (record.state === "withdrawn") return "withdrawn";
  if (record.state === "replaced" && record.account !== signer) return "replaced";
  return statusOfMailing(mailing, ground, now);
}

/** It works now, or would once its mailing is opened, the role granted or the handover undone. */
export function mayYetWork(status: Status): boolean {
  return ["waiting", "not activated", "paused", "stopped"].includes(status);
}

/** Until it is activated, the link that it replaces goes on working, and the file no longer has that. */
export function isPendingReplacement({ status, link }: Standing): boolean {
  return status === "not activated" && link.isReplacement;
}

export function claimedBy({ record }: Standing): Address | undefined {
  return record.state === "claimed" ? record.account : undefined;
}

/** Only those that occur, in a fixed order. */
export function countStatuses(standings: readonly Standing[]): Partial<Record<Status, number>> {
  const groups = Map.groupBy(standings, ({ status }) => status);
  return Object.fromEntries(
    STATUSES.filter((status) => groups.has(status)).map((status) => [
      status,
      groups.get(status)?.length,
    ]),
  );
}
