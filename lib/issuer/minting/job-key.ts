import { type Hex, keccak256, sha256, stringToBytes } from "viem";
import type { BatchRow } from "#lib/collection/batch.ts";

/** Changing this, or anything below, would make every unfinished job start over. */
const FORMAT = "keepsake.sheet.v1";

/**
 * Identifies a list of cards, in order. Nothing else about the file counts: not its format, its
 * other columns, nor whether two copies are one row or two.
 */
export function fingerprintCards(rows: readonly BatchRow[]): Hex {
  const runs: [recipient: string, name: string, level: number, quantity: number][] = [];
  for (const row of rows) {
    const recipient = row.recipient.toLowerCase();
    const last = runs.at(-1);
    if (last?.[0] === recipient && last[1] === row.name && last[2] === row.level) {
      last[3] += row.quantity;
    } else {
      runs.push([recipient, row.name, row.level, row.quantity]);
    }
  }
  return sha256(stringToBytes(JSON.stringify(runs)));
}

/** Round 0 is a sheet's ordinary job. Each time it is minted again on purpose is one more. */
export function jobKey(fingerprint: Hex, round: number): Hex {
  return keccak256(stringToBytes(`${FORMAT}:${fingerprint}:${round}`));
}
