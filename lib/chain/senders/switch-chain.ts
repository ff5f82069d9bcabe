import { type Chain, SwitchChainError, type WalletClient } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { classifyError, codesOf } from "../errors/classify.ts";
import { explainError } from "../errors/explain.ts";

/**
 * Asks the wallet to switch to `chain`, and to add it if need be. wagmi's own reports any failure
 * to add a chain as the user's refusal, which is shown to nobody.
 */
export async function switchChain(wallet: WalletClient, chain: Chain): Promise<void> {
  try {
    return await wallet.switchChain(chain);
  } catch (error) {
    if (!codesOf(error).includes(SwitchChainError.code)) throw explained(error, "switch to", chain);
  }

  await wallet.addChain({ chain }).catch((error: unknown) => {
    throw explained(error, "add", chain);
  });
  // EIP-3085 leaves it to the wallet whether adding a chain also selects it.
  if ((await wallet.getChainId()) === chain.id) return;
  await wallet.switchChain(chain).catch((error: unknown) => {
    throw explained(error, "switch to", chain);
  });
}

function explained(error: unknown, verb: string, chain: Chain): unknown {
  const kind = classifyError(error);
  if (kind === "rejected" || kind === "busy") return error;
  return new UserError(`Your wallet could not ${verb} ${chain.name}: ${explainError(error)}`);
}
