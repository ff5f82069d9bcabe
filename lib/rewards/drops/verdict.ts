import { countOf } from "#lib/base/format/count.ts";
import { formatDateTime, formatDuration } from "#lib/base/format/time.ts";
import { formatAmount } from "./describe.ts";
import { type Drop, dropState } from "./drop.ts";

/** Well within one transaction's gas. */
export const MAX_PER_CLAIM = 100;

export type LinkStatus = "missing" | "damaged" | "foreign" | "used" | "unused";

export interface HeldCard {
  id: string;
  heldSince: number;
}

export interface WalletStanding {
  claimed: number;
  /** In the drop's currency. */
  /** In the drop's currency. For a free drop it is not read. */
  balance: bigint;
  isListed: boolean;
  hasCards: boolean;
  /** Cards that count and have not earned in this drop, the longest held first. */
  unusedCards: HeldCard[];
}

export interface Standing {
  link: LinkStatus;
  /** Undefined while no wallet is connected. */
  wallet: WalletStanding | undefined;
}

export type Verdict =
  | { answer: "yes"; most: number }
  | { answer: "later"; reason: string; from: number }
  | { answer: "no"; reason: string }
  | { answer: "connect" };

const LINK_PROBLEMS: Record<LinkStatus, string | undefined> = {
  missing: "You need a claim link or a QR code from the issuer for this drop.",
  damaged: "This link is incomplete. Open it again, with everything after the #.",
  foreign: "This link is not one of this drop's.",
  used: "This link has been used. Each one gives one card.",
  unused: undefined,
};

/** Why nobody at all can claim, leaving aside a window that is still to open. */
export function dropObstacle(drop: Drop, now: number): string | undefined {
  return {
    closed: "The issuer has closed this drop.",
    "sold-out": "Every card of this drop has been claimed.",
    ended: `This drop ended on ${formatDateTime(drop.closesAt)}.`,
    capped: "The collection has reached its cap, so no more cards can be minted.",
    "owner-changed": "This drop has stopped: whoever created it no longer owns the collection.",
    "role-withdrawn": "This drop is paused: the issuer has withdrawn its right to mint.",
    publishing: "The issuer has not finished publishing the list. Claims begin once it is whole.",
    upcoming: undefined,
    open: undefined,
  }[dropState(drop, now)];
}

/** Whether a visitor can claim. A reason that waiting won't cure comes before one that it will. */
export function judgeClaim(drop: Drop, { link, wallet }: Standing, now: number): Verdict {
  const reason =
    dropObstacle(drop, now) ??
    (drop.kind === "links" ? LINK_PROBLEMS[link] : undefined) ??
    (wallet && walletObstacle(drop, wallet));
  if (reason) return { answer: "no", reason };

  const oldest = wallet?.unusedCards[0];
  const ripeAt = oldest ? oldest.heldSince + drop.heldFor : 0;
  if (ripeAt > Math.max(now, drop.opensAt)) {
    const reason = `Your card #${oldest?.id} has not been held for ${formatDuration(drop.heldFor)} yet.`;
    return { answer: "later", reason, from: ripeAt };
  }
  if (now < drop.opensAt) {
    return { answer: "later", reason: "This drop is not open yet.", from: drop.opensAt };
  }

  if (!wallet) return { answer: "connect" };
  if (wallet.balance < drop.price) {
    const [price, balance] = [drop.price, wallet.balance].map((n) =>
      formatAmount(n, drop.currency),
    );
    return { answer: "no", reason: `A card costs ${price}, and this account has ${balance}.` };
  }
  return { answer: "yes", most: mostClaimable(drop, wallet, now) };
}

function walletObstacle(drop: Drop, wallet: WalletStanding): string | undefined {
  if (drop.kind === "allowlist" && !wallet.isListed) return "This account is not on the allowlist.";
  if (wallet.claimed >= drop.perWallet) {
    return `The limit is ${countOf(drop.perWallet, "card")} per wallet, and you have reached it.`;
  }
  if (drop.kind !== "holders") return undefined;

  const [oldest] = wallet.unusedCards;
  const time = formatDuration(drop.heldFor);
  if (!wallet.hasCards) return `This drop is for holders of ${time}, and no card counts for you.`;
  if (!oldest) return "Each of your cards has earned its reward in this drop, or is one.";
  if (oldest.heldSince + drop.heldFor >= drop.closesAt) {
    return `The drop ends before your card #${oldest.id} will have been held for ${time}.`;
  }
  return undefined;
}

function mostClaimable(drop: Drop, wallet: WalletStanding, now: number): number {
  const ripe = wallet.unusedCards.filter(({ heldSince }) => heldSince + drop.heldFor <= now);
  return Math.min(
    { open: Infinity, allowlist: Infinity, links: 1, holders: ripe.length }[drop.kind],
    drop.total - drop.claimed,
    drop.perWallet - wallet.claimed,
    drop.roomUnderCap ?? Infinity,
    drop.price > 0n ? Number(wallet.balance / drop.price) : Infinity,
    MAX_PER_CLAIM,
  );
}
