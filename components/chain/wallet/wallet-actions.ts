import { createWalletClient, custom, type EIP1193Provider, type WalletClient } from "viem";
import type { Config } from "wagmi";
import { disconnect, getAccount, getConnections } from "wagmi/actions";
import { UserError } from "#lib/base/user-error.ts";
import { switchChain } from "#lib/chain/senders/switch-chain.ts";
import type { WalletActions } from "./wallet-store.ts";

export function createActions(config: Config): WalletActions {
  async function client(): Promise<WalletClient> {
    const provider = await getAccount(config).connector?.getProvider();
    if (!provider) throw new UserError("Your wallet has disconnected. Connect it again.");
    // A request that is tried again could open a second prompt.
    const transport = custom(provider as EIP1193Provider, { retryCount: 0 });
    return createWalletClient({ transport });
  }

  return {
    client,
    async switchChain() {
      const wallet = await client();
      await switchChain(wallet, config.chains[0]);
      // MetaMask sometimes switches without an event.
      getAccount(config).connector?.emitter.emit("change", { chainId: await wallet.getChainId() });
    },
    async disconnect() {
      // One wallet can be connected twice, as EIP-6963's and as `window.ethereum`.
      for (const { connector } of getConnections(config)) await disconnect(config, { connector });
    },
  };
}
