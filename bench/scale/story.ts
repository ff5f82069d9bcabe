import { hash } from "node:crypto";
import { type Address, checksumAddress } from "viem";
import type { BatchRow } from "#lib/collection/batch.ts";

const PER_BLOCK = 250;
/** So many cards fill whole blocks with their mints, and with their transfers. */
export const ROUND_OF_CARDS = 5 * PER_BLOCK;
const HISTORY_SECONDS = 365 * 86_400;
const RANKS = ["King", "Queen", "Knight", "Rook", "Bishop", "Pawn", "Herald", "Jester"];

/** One transaction, alone in its block, which mints these cards or sends them on. */
export interface Chapter {
  kind: "mint" | "transfer";
  ids: number[];
  time: number;
}

/**
 * Every card has a name of its own. The issuer is minted two in five and sends half of those on;
 * the rest go to people who get one or two each. It all happens over a year.
 */
export interface Story {
  size: number;
  issuer: Address;
  chapters: Chapter[];
  /** A moment after the last chapter. */
  end: number;
  rowOf(id: number): BatchRow;
  /** Who a card is sent on to. */
  receiverOf(id: number): Address;
}

export function tellStory(size: number, issuer: Address, start: number): Story {
  const ids = Array.from({ length: size }, (_, id) => id);
  const sent = ids.filter((id) => id % 5 === 0);
  const transactions = [...inBlocks("mint", ids), ...inBlocks("transfer", sent)];
  const pause = Math.floor(HISTORY_SECONDS / transactions.length);

  const people = Math.ceil(size / 2);
  const addresses = new Array<Address | undefined>(people + 1);
  const person = (number: number) =>
    (addresses[number] ??= checksumAddress(`0x${hash("sha1", `person ${number}`)}`));

  return {
    size,
    issuer,
    chapters: transactions.map((transaction, before) => ({
      ...transaction,
      time: start + (before + 1) * pause,
    })),
    end: start + HISTORY_SECONDS + 1,
    rowOf: (id) => ({
      recipient: id % 5 < 2 ? issuer : person((id * 7919) % (people + 1)),
      name: `${RANKS[id % RANKS.length]} ${hash("sha1", `card ${id}`).slice(0, 8)}`,
      level: id % 7 === 0 ? 2 + (id % 4) : 1,
      quantity: 1,
    }),
    receiverOf: (id) => person(id % people),
  };
}

function inBlocks(kind: Chapter["kind"], ids: number[]): Pick<Chapter, "kind" | "ids">[] {
  return Array.from({ length: Math.ceil(ids.length / PER_BLOCK) }, (_, nth) => ({
    kind,
    ids: ids.slice(nth * PER_BLOCK, (nth + 1) * PER_BLOCK),
  }));
}
