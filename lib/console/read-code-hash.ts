import { type Hash, keccak256, type PublicClient } from "viem";
import { UserError } from "../errors/user-error.ts";
import type { CodeSource } from "./registry.ts";

export async function readCodeHash(client: PublicClient, source: CodeSource): Promise<Hash> {
  if ("codeHash" in source) return source.codeHash;
  const code = await client.getCode({ address: source.contract });
  if (!code) throw new UserError("There is no contract at this address, so no code to block.");
  return keccak256(code);
}
