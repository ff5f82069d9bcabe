import type { Address, Hex, PublicClient } from "viem";
import { readChainHead } from "#lib/chain/clock.ts";
import { cardInvitationsAbi as abi } from "#lib/chain/generated/card-invitations.ts";
import { askInChunks } from "#lib/issuer/minting/ask-in-chunks.ts";
import type { Link } from "./link.ts";
import type { Place } from "./place.ts";
import { type Ground, type Mailing, readGround, readMailing } from "./read-mailings.ts";
import { recoverSigner } from "./signatures.ts";
import { RECORD_STATES, type Standing, statusOf } from "./status.ts";

const RECORDS_PER_READ = 500;

export interface Survey extends Ground {
  place: Place;
  /** The chain's time. */
  now: number;
  /** In the order of the links. */
  standings: Standing[];
}

interface Sender {
  signer: Address;
  mailing?: Mailing;
}

async function readSenders(
  client: PublicClient,
  place: Place,
  links: readonly Link[],
): Promise<Map<Hex, Sender>> {
  const samples = [...new Map(links.map((link) => [link.tag, link])).values()];
  const senders = await askInChunks(samples, 1, (chunk) =>
    Promise.all(
      chunk.map(async (link): Promise<[Hex, Sender]> => {
        const signer = await recoverSigner(place, link);
        return [link.tag, { signer, mailing: await readMailing(client, place, signer) }];
      }),
    ),
  );
  return new Map(senders);
}

/** Asks the chain about links. It is told their ids and signers, and no secret. */
export async function surveyLinks(
  client: PublicClient,
  place: Place,
  links: readonly Link[],
  knownTime?: number,
): Promise<Survey> {
  const [ground, now, senders, records] = await Promise.all([
    readGround(client, place),
    knownTime || readChainHead(client).then(({ time }) => time),
    readSenders(client, place, links),
    askInChunks(links, RECORDS_PER_READ, (chunk) =>
      client.readContract({
        address: place.contract,
        abi,
        functionName: "getRecords",
        args: [place.collection, chunk.map(({ id }) => id)],
      }),
    ),
  ]);
  const standings = links.map((link, at): Standing => {
    const [sender, stored] = [senders.get(link.tag), records[at]];
    const state = stored && RECORD_STATES[stored.state];
    if (!sender || !state) throw new Error("The chain's answer about a link is incomplete.");
    const facts = { ...sender, link, record: { ...stored, state } };
    return { ...facts, status: statusOf(facts, ground, now) };
  });
  return { ...ground, place, now, standings };
}
