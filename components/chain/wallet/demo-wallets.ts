import type { Wallet } from "@rainbow-me/rainbowkit";
import {
  type Chain,
  createWalletClient,
  type EIP1193Provider,
  type Hex,
  numberToHex,
  type RpcTransactionRequest,
} from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { createConnector, injected } from "wagmi";
import { chainTransport } from "../client.ts";
import { type DemoAccount, demoAccounts } from "#lib/chain/local.ts";

const CHOSEN_KEY = "keepsake.demoAccount";

const toBigInt = (hex?: Hex): bigint | undefined => (hex ? BigInt(hex) : undefined);

/** A wallet of one account that signs without asking. The app treats it like any other. */
function demoProvider({ address, privateKey }: DemoAccount, chain: Chain): EIP1193Provider {
  const key = () => privateKeyToAccount(privateKey);

  async function send({ to, data, value, gas }: RpcTransactionRequest): Promise<Hex> {
    const wallet = createWalletClient({ account: key(), chain, transport: chainTransport() });
    return wallet.sendTransaction({ to, data, value: toBigInt(value), gas: toBigInt(gas) });
  }

  async function request(asked: { method: string; params?: unknown }): Promise<unknown> {
    switch (asked.method) {
      case "eth_chainId":
        return numberToHex(chain.id);
      case "eth_requestAccounts":
        localStorage.setItem(CHOSEN_KEY, address);
        return [address];
      case "eth_accounts":
        return localStorage.getItem(CHOSEN_KEY) === address ? [address] : [];
      case "wallet_revokePermissions":
        return localStorage.removeItem(CHOSEN_KEY);
      case "eth_sendTransaction":
        return send(...(asked.params as [RpcTransactionRequest]));
      case "personal_sign":
        return key().signMessage({ message: { raw: (asked.params as [Hex])[0] } });
      case "eth_signTypedData_v4":
        return key().signTypedData(JSON.parse((asked.params as [Hex, string])[1]));
      default:
        throw Object.assign(new Error(`A demo account can't ${asked.method}.`), { code: 4200 });
    }
  }

  // Its account and chain never change, so it has no events.
  const ignore = (): void => undefined;
  return { request, on: ignore, removeListener: ignore } as EIP1193Provider;
}

function numberIcon(number: number): string {
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 28 28"><text x="14" y="20" fill="#fff" ` +
    `font-family="Georgia,serif" font-size="17" text-anchor="middle">${number}</text></svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

/** One entry in RainbowKit's dialog for each demo account. */
export function demoWallets(chain: Chain): (() => Wallet)[] {
  return demoAccounts.map((account, position) => {
    const id = `demo-${position + 1}`;
    const target = { id, name: account.label, provider: demoProvider(account, chain) };
    return () => ({
      id,
      name: account.label,
      iconUrl: numberIcon(position + 1),
      iconBackground: "#0e5b52",
      installed: true,
      createConnector: (details) =>
        createConnector((config) => ({ ...injected({ target })(config), ...details })),
    });
  });
}
