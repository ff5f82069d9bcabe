import assert from "node:assert/strict";
import { test } from "node:test";
import { findRemainder } from "#lib/issuer/minting/find-job.ts";
import { fingerprintCards } from "#lib/issuer/minting/job-key.ts";
import { matchCards } from "#lib/issuer/minting/match-cards.ts";
import { encode, member, read } from "./support.ts";

const [ann, ben, cy] = [member(1), member(2), member(3)];
const GUESTS = `wallet,card,status,value\n${ann},Fée,going,2\n${ben},Fée,declined,1\n${cy},Fée,going,3`;

test("answered as the first release assumed, a sheet has the key that it had then", async () => {
  const { rows } = await read(encode(GUESTS, 1252), {
    declined: "mint",
    choices: [["value", "ignore"]],
  });
  assert.equal(
    fingerprintCards(rows),
    "0xdbe615b1b00a2b826fde0db88273b0a653485cf87cca79cada3380a531979e08",
  );
});

test("corrected half-way, a sheet gives only the cards that are missing", async () => {
  const cards = [ann, ben].map((owner, id) => ({ id: BigInt(id), owner, name: "Fée", level: 1 }));
  const { rows } = await read(GUESTS, { declined: "skip", choices: [["value", "quantity"]] });
  const { due } = findRemainder(rows, 0, matchCards(rows, [{ cards, transaction: "0x01" }]));
  assert.deepEqual(
    due.map(({ recipient, quantity }) => [recipient, quantity]),
    [
      [ann, 1],
      [cy, 3],
    ],
  );
});
