// Public pages import this file, so it takes only types from viem.
import type { Address, Chain, Hex } from "viem";

export const LOCAL_CHAIN_ID = 31337;
export const LOCAL_CHAIN_PORT = 8545;
export const LOCAL_RPC_URL = `http://127.0.0.1:${LOCAL_CHAIN_PORT}`;
export const MULTICALL3_ADDRESS: Address = "0xcA11bde05977b3631167028862bE2a173976CA11";

export const localChain: Chain = {
  id: LOCAL_CHAIN_ID,
  name: "Keepsake local chain",
  nativeCurrency: { name: "Ether", symbol: "ETH", decimals: 18 },
  rpcUrls: { default: { http: [LOCAL_RPC_URL] } },
  contracts: { multicall3: { address: MULTICALL3_ADDRESS } },
  testnet: true,
};

export interface DemoAccount {
  label: string;
  address: Address;
  privateKey: Hex;
}

/** The first accounts that Anvil funds. Their keys are public: they must never hold real value. */
export const demoAccounts = [
  {
    label: "Demo account 1",
    address: "0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266",
    privateKey: "0xac0974bec39a17e36ba4a6b4d238ff944bacb478cbed5efcae784d7bf4f2ff80",
  },
  {
    label: "Demo account 2",
    address: "0x70997970C51812dc3A010C7d01b50e0d17dc79C8",
    privateKey: "0x59c6995e998f97a5a0044966f0945389dc9e86dae88c7a8412f4603b6b78690d",
  },
  {
    label: "Demo account 3",
    address: "0x3C44CdDdB6a900fa2b585dd299e03d12FA4293BC",
    privateKey: "0x5de4111afa1a4b94908f83103eb1f1706367c2e68ca870fc3fb9a804cdab365a",
  },
  {
    label: "Demo account 4",
    address: "0x90F79bf6EB2c4f870365E785982E1f101E93b906",
    privateKey: "0x7c852118294e51e653712a81e05800f419141751be58f605c371e15141b007a6",
  },
  {
    label: "Demo account 5",
    address: "0x15d34AAf54267DB7D7c367839AAf71A00a2C6A65",
    privateKey: "0x47e179ec197488593b187f80a00eb0da91f1b9d0b13f8733639f19c30a34926a",
  },
  {
    label: "Demo account 6",
    address: "0x9965507D1a55bcC2695C58ba16FB37d819B0A4dc",
    privateKey: "0x8b3a350cf5c34c9194ca85829a2df0ec3153be0318b5e2d3348e872092edffba",
  },
] as const satisfies readonly DemoAccount[];

/** Counted from 1, as the labels are. */
export function demoAccount(number: number): DemoAccount {
  const account = demoAccounts[number - 1];
  if (!account) throw new RangeError(`There is no demo account ${number}.`);
  return account;
}
