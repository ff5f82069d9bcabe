import assert from "node:assert/strict";
import { test } from "node:test";
import { zeroAddress, zeroHash } from "viem";
import type { Drop } from "#lib/rewards/drops/drop.ts";
import {
  judgeClaim,
  type LinkStatus,
  type Verdict,
  type WalletStanding,
} from "#lib/rewards/drops/verdict.ts";
import { SECONDS_PER_DAY as DAY } from "#lib/base/format/time.ts";
import { FREE_OPEN_DROP } from "./club.ts";

const NOW = 100 * DAY;
const DROP: Drop = {
  ...FREE_OPEN_DROP,
  ...{ chainId: 1, contract: zeroAddress, collection: zeroAddress, id: 0 },
  ...{ claimed: 0, isClosed: false, listRoot: zeroHash, listSize: 0, published: 0 },
  ...{ isIssuerOwner: true, hasMinterRole: true, roomUnderCap: undefined },
};
const WALLET = { claimed: 0, balance: 0n, isListed: false, hasCards: false, unusedCards: [] };
const HOLDERS = { kind: "holders", heldFor: 30 * DAY, perWallet: 9 } as const;

function judge(
  drop: Partial<Drop>,
  wallet?: Partial<WalletStanding>,
  link: LinkStatus = "missing",
): Verdict {
  return judgeClaim(
    { ...DROP, ...drop },
    { link, wallet: wallet && { ...WALLET, ...wallet } },
    NOW,
  );
}

function holding(...days: number[]): Partial<WalletStanding> {
  const unusedCards = days.map((held, id) => ({ id: `${id}`, heldSince: NOW - held * DAY }));
  return { hasCards: true, unusedCards };
}

const REFUSALS: [Verdict, RegExp][] = [
  [judge({ isClosed: true }), /has closed/],
  [judge({ claimed: 10 }), /Every card/],
  [judge({ closesAt: NOW }), /ended on 11 Apr 1970, 00:00 UTC/],
  [judge({ roomUnderCap: 0 }), /reached its cap/],
  [judge({ isIssuerOwner: false }), /no longer owns/],
  [judge({ hasMinterRole: false }), /is paused/],
  [judge({ kind: "allowlist", listSize: 2, published: 1 }), /not finished publishing/],
  [judge({ kind: "allowlist", opensAt: NOW + 1 }, {}), /not on the allowlist/],
  [judge({}, { claimed: 2 }), /limit is 2 cards per wallet/],
  [judge({ price: 1n }, {}), /costs 0.000000000000000001 ETH/],
  [judge({ kind: "links" }), /need a claim link/],
  [judge({ kind: "links" }, undefined, "damaged"), /incomplete/],
  [judge({ kind: "links" }, undefined, "foreign"), /not one of this drop's/],
  [judge({ kind: "links" }, undefined, "used"), /has been used/],
  [judge(HOLDERS, {}), /no card counts for you/],
  [judge(HOLDERS, holding()), /has earned its reward/],
  [judge({ ...HOLDERS, closesAt: NOW + 20 * DAY }, holding(10)), /ends before your card #0/],
];

for (const [verdict, reason] of REFUSALS) {
  test(`a visitor is told: ${reason.source}`, () => {
    assert.equal(verdict.answer, "no");
    assert.match(verdict.reason, reason);
  });
}

test("both edges of the window are the contract's", () => {
  assert.partialDeepStrictEqual(judge({ opensAt: NOW + 1 }, {}), {
    answer: "later",
    from: NOW + 1,
  });
  assert.equal(judge({ opensAt: NOW, closesAt: NOW + 1 }, {}).answer, "yes");
});

test("a holder waits for the later of their card and the window", () => {
  assert.partialDeepStrictEqual(judge(HOLDERS, holding(10, 5)), { from: NOW + 20 * DAY });
  const opensAt = NOW + 25 * DAY;
  assert.partialDeepStrictEqual(judge({ ...HOLDERS, opensAt }, holding(10)), { from: opensAt });
});

test("a wallet is asked for only when it could make a difference", () => {
  assert.deepEqual(judge({ kind: "links" }, undefined, "unused"), { answer: "connect" });
  assert.equal(judge({ opensAt: NOW + 1 }).answer, "later");
});

test("the most to claim is the tightest of the limits", () => {
  const most = (most: number) => ({ answer: "yes", most });
  assert.deepEqual(judge({ perWallet: 9 }, { claimed: 2 }), most(7));
  assert.deepEqual(judge({ perWallet: 9, claimed: 4 }, {}), most(6));
  assert.deepEqual(judge({ perWallet: 9, roomUnderCap: 5 }, {}), most(5));
  assert.deepEqual(judge({ perWallet: 9, price: 10n }, { balance: 49n }), most(4));
  assert.deepEqual(judge(HOLDERS, holding(90, 31, 30, 29)), most(3));
  assert.deepEqual(judge({ kind: "links" }, {}, "unused"), most(1));
});
