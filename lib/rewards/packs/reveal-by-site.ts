import type { PublicClient } from "viem";
import { pause } from "#lib/base/pause.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import { fetchSponsor, sendSponsored, type Waiting } from "#lib/site/sponsor/client.ts";
import { isBusy } from "#lib/site/sponsor/types.ts";
import { type OpeningRef, readOpening } from "./opening.ts";
import { fixDrawCall, nudgeCall } from "./reveal.ts";

/** The member must not wait on the site for so long that the hash expires. */
const PATIENCE_MS = 45_000;

type Asking = Omit<Waiting, "signal">;

/** Whether the site paid for a call. If not, the member's own attempt will say what is wrong. */
async function askSite(
  client: PublicClient,
  call: Call,
  asking: Required<Pick<Waiting, "signal">> & Asking,
): Promise<boolean> {
  for (;;) {
    try {
      await sendSponsored(client, call, asking);
      return true;
    } catch (error) {
      if (!isBusy(error) || asking.signal.aborted) return false;
      await pause(asking.pollMs);
    }
  }
}

/** Has the site's fee payer send a step of a reveal. False if the member must send it after all. */
export async function revealBySite(
  client: PublicClient,
  opening: OpeningRef,
  step: Call,
  asking: Asking,
): Promise<boolean> {
  const status = await fetchSponsor(asking.origin).catch(() => undefined);
  if (status && status.state !== "off") {
    const limited = { ...asking, signal: AbortSignal.timeout(PATIENCE_MS) };
    if (await askSite(client, step, limited)) return true;
    const { stage, block } = await readOpening(client, opening);
    // The site makes no block once another transaction has.
    const isNudge = step.data === nudgeCall(opening).data;
    if (isNudge && (await client.getBlockNumber({ cacheTime: 0 })) > block) return true;
    // It may yet afford this much, which gives the member all the time that they need.
    if (stage === "opened" && !limited.signal.aborted)
      await askSite(client, fixDrawCall(opening), limited);
  }
  return (await readOpening(client, opening)).stage === "revealed";
}
