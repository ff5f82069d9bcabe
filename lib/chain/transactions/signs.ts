import { type Address, type Hex, numberToHex, type PublicClient } from "viem";

/** A read of a contract, and how its answer begins once a plan's work is done. */
export interface Sign {
  to: Address;
  data: Hex;
  answer: Hex;
}

/** Whether the chain shows every sign. With none, or with no answer, it doesn't. */
export async function showsSigns(client: PublicClient, signs: Sign[] = []): Promise<boolean> {
  const shows = async ({ answer, ...read }: Sign) =>
    (await client.call(read)).data?.startsWith(answer.toLowerCase());
  const shown = await Promise.all(signs.map(shows)).catch(() => []);
  return shown.length > 0 && shown.every(Boolean);
}

/** A read whose answer is this number, with 1 for true. */
export function signOfCount(to: Address, data: Hex, count: bigint): Sign {
  return { to, data, answer: numberToHex(count, { size: 32 }) };
}
