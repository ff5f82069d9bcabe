import { type Address, type Hash, isHash, keccak256, type PublicClient } from "viem";
import { parseAddress, withoutBlanks } from "#lib/chain/parse-address.ts";
import { UserError } from "#lib/base/user-error.ts";

/** A code hash as it is, or the address of a contract whose code is meant. */
export type CodeSource = { codeHash: Hash } | { contract: Address };

/** Between the length of an address and that of a hash: longer text was meant as a hash. */
const HASH_LIKE_LENGTH = 54;

export function parseCodeSource(text: string): CodeSource {
  const typed = withoutBlanks(text).toLowerCase();
  if (isHash(typed)) return { codeHash: typed };
  if (typed.length > HASH_LIKE_LENGTH) {
    throw new UserError("A code hash is 0x and 64 characters of 0–9 and a–f.");
  }

  const { address, problem } = parseAddress(text);
  if (!address) throw new UserError(problem);
  return { contract: address };
}

export async function readCodeHash(client: PublicClient, source: CodeSource): Promise<Hash> {
  if ("codeHash" in source) return source.codeHash;
  const code = await client.getCode({ address: source.contract });
  if (!code) throw new UserError("There is no contract at this address, so no code to block.");
  return keccak256(code);
}
