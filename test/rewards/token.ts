import { join } from "node:path";
import { type Address, encodeFunctionData, erc20Abi, getAddress, parseAbi, slice } from "viem";
import { generatePrivateKey } from "viem/accounts";
import type { TestChain } from "../support/chain.ts";
import { compile } from "../support/compile.ts";
import { send } from "../support/transactions.ts";

export const tokenAbi = [...erc20Abi, ...parseAbi(["function mint(address, uint256)"])] as const;

const FOLDER = join(import.meta.dirname, "../contracts/rewards/support");

/** Puts a new "USDQ", with 6 decimals, on the chain, and gives `holder` some of it. */
export async function installToken(
  chain: Pick<TestChain, "client" | "controls" | "signer">,
  holder: Address,
  amount: bigint,
): Promise<Address> {
  const address = getAddress(slice(generatePrivateKey(), 0, 20));
  await chain.controls.setCode({ address, bytecode: compile(FOLDER, "QuirkyToken") });
  const data = encodeFunctionData({ abi: tokenAbi, functionName: "mint", args: [holder, amount] });
  await send(chain, { to: address, data });
  return address;
}
