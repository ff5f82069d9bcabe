import {
  type Address,
  type Chain,
  formatTransactionRequest,
  type Hash,
  isAddressEqual,
  numberToHex,
  type PublicClient,
  type WalletClient,
} from "viem";
import { UserError } from "#lib/base/user-error.ts";
import type { Call } from "../transactions/plan.ts";

/** An account that signs in a wallet. */
export interface Connection {
  client: PublicClient;
  chain: Chain;
  account: Address;
  /** Rejects while no wallet is connected, as just after a reload. */
  wallet: () => Promise<WalletClient>;
}

export const WALLET_PROMPT = "Confirm it in your wallet.";

/** The wallet is asked itself: its events can come late, and it may have changed between steps. */
export async function checkedWallet(connection: Connection): Promise<WalletClient> {
  const { chain, account } = connection;
  const wallet = await connection.wallet();
  const [[current], chainId] = await Promise.all([wallet.getAddresses(), wallet.getChainId()]);
  if (chainId !== chain.id) {
    throw new UserError(`Your wallet is no longer on ${chain.name}. Switch back and try again.`);
  }
  if (!current || !isAddressEqual(current, account)) {
    throw new UserError("The account in your wallet has changed. Switch back and try again.");
  }
  return wallet;
}

/**
 * Not viem's `sendTransaction`. That answers the code -32000, with which a Safe declines, by asking
 * again under another method's name, and reports the second error in place of the first.
 */
export async function sendOne(
  connection: Connection,
  { to, data, value }: Call,
  gas?: bigint,
): Promise<Hash> {
  const wallet = await checkedWallet(connection);
  const request = formatTransactionRequest({ from: connection.account, to, data, value, gas });
  const params = { ...request, chainId: numberToHex(connection.chain.id) };
  return wallet.request({ method: "eth_sendTransaction", params: [params] });
}
