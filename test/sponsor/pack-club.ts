// A chain with a club and a pack on it, for each test file that imports this.
import assert from "node:assert/strict";
import { after } from "node:test";
import { type OpeningRef, readOpening } from "#lib/rewards/packs/opening.ts";
import { Finisher } from "../../server/sponsor/finisher.ts";
import { studioOf } from "../rewards/packs/studio.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { membersOf, PACE, startPayer } from "./payer.ts";

export const chain = await startDeployedChain();
after(() => chain.stop());
export const { client } = chain;
export const club = await membersOf(chain);
export const studio = studioOf(chain, club.collection);
export const pack = await studio.define();

type Payer = Awaited<ReturnType<typeof startPayer>>;

export const stageOf = async (opening: OpeningRef) => (await readOpening(client, opening)).stage;

/** Gives a demo account packs, and has it open them. */
export async function openedBy(number: number, amount = 1): Promise<OpeningRef> {
  await studio.give(pack, chain.address(number), amount);
  return studio.open(pack, number, amount);
}

/** A finisher that has had its first round, which must leave the openings to their openers. */
export async function finisherOf(
  payer: Payer,
  openings: OpeningRef[],
  changes = {},
): Promise<Finisher> {
  /** Stands in for the index, which the browser tests have. */
  async function listUnfinished() {
    const read = async (ref) => ({ id: ref.id, pack, ...(await readOpening(client, ref)) });
    return (await Promise.all(openings.map(read)))
      .filter(({ stage }) => stage !== "revealed")
      .map((opening) => ({ ...opening, isDrawn: opening.stage === "drawn" }));
  }
  const { sponsor } = payer;
  const finisher = new Finisher({ client, sponsor, listUnfinished, ...PACE, ...changes });
  const sent = await payer.sent();
  await finisher.round();
  assert.equal(await payer.sent(), sent);
  return finisher;
}
