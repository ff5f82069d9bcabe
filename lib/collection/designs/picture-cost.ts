import { bytesToHex, concatHex, type Hex, hexToBytes, type PublicClient, toHex } from "viem";
import type { Picture } from "./design.ts";

/** A picture is kept as the code of contracts of this size. */
const BYTES_PER_CONTRACT = 24_000;

/** PUSH2 length, PUSH0, RETURN: makes a contract as long as `bytes`, and carries them as data. */
function creationCodeFor(bytes: Uint8Array): Hex {
  return concatHex(["0x61", toHex(bytes.length, { size: 2 }), "0x5ff3", bytesToHex(bytes)]);
}

/** About what a new picture adds to the gas of setting a design, at this chain's prices. */
export async function estimatePictureGas(
  client: PublicClient,
  { picture }: Picture,
): Promise<bigint> {
  const bytes = hexToBytes(picture);
  let gas = 0n;
  for (let start = 0; start < bytes.length; start += BYTES_PER_CONTRACT) {
    const data = creationCodeFor(bytes.subarray(start, start + BYTES_PER_CONTRACT));
    gas += await client.estimateGas({ data });
  }
  return gas;
}
