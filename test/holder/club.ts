import assert from "node:assert/strict";
import { type Address, getContract, type Hex, parseEventLogs } from "viem";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { SECONDS_PER_DAY } from "#lib/base/format/time.ts";
import { cardCollectionAbi as abi } from "#lib/chain/generated/card-collection.ts";
import type { TransactionPlan } from "#lib/chain/transactions/plan.ts";
import type { ChosenCard } from "#lib/holder/transfers/chosen-card.ts";
import type { DeployedChain } from "../support/deployed-chain.ts";
import { mined } from "../support/transactions.ts";

type Chain = Pick<DeployedChain, "client" | "controls" | "signer" | "address" | "newCollection">;

export const newAddress = (): Address => privateKeyToAddress(generatePrivateKey());

/** Sends as any address, which needs no key on the test chain. */
async function sendAs(chain: Chain, from: Address, to: Address, data: Hex) {
  const { client, controls } = chain;
  if ((await client.getBalance({ address: from })) === 0n) {
    await controls.setBalance({ address: from, value: 10n ** 20n });
  }
  const gas = await client.estimateGas({ account: from, to, data });
  return mined(chain, await controls.sendUnsignedTransaction({ from, to, data, gas }));
}

export async function runPlan(chain: Chain, from: Address, plan: TransactionPlan): Promise<void> {
  for (const { to, data } of plan.calls) await sendAs(chain, from, to, data);
}

/** Moves the chain's clock on, and mines no block: the chain stays idle. */
export async function idleFor(chain: Chain, days: number): Promise<void> {
  await chain.controls.increaseTime({ seconds: days * SECONDS_PER_DAY + 60 });
}

/** A new collection, with the hands of its issuer and of anyone else. */
export async function newClub(chain: Chain, collectionName = "Chess Club") {
  const collection = await chain.newCollection({ name: collectionName });
  const { read } = getContract({ address: collection, abi, client: chain.client });
  const as = (from: Address, data: Hex) => sendAs(chain, from, collection, data);
  const asIssuer = (data: Hex) => as(chain.address(1), data);

  async function mintEach(name: string, calls: Hex[]): Promise<ChosenCard[]> {
    const { logs } = await asIssuer(collectionCall("multicall", [calls]));
    return parseEventLogs({ abi, logs, eventName: "Transfer" }).map(({ args }) => ({
      collection,
      collectionName,
      name,
      id: String(args.id),
    }));
  }

  return {
    collection,
    read,
    as,
    asIssuer,
    async mint(name: string, to: Address): Promise<ChosenCard> {
      const [card] = await mintEach(name, [collectionCall("mintCard", [name, to])]);
      return card ?? assert.fail("Nothing was minted.");
    },
    mintMany: (count: number, to: Address, firstId = 100) =>
      mintEach(
        "",
        Array.from({ length: count }, (_, n) =>
          collectionCall("mintWithId", [to, BigInt(firstId + n)]),
        ),
      ),
    transfer: ({ id }: ChosenCard, from: Address, to: Address) =>
      as(from, collectionCall("transferFrom", [from, to, BigInt(id)])),
    approve: ({ id }: ChosenCard, owner: Address, operator: Address) =>
      as(owner, collectionCall("approve", [operator, BigInt(id)])),
    approveAll: (owner: Address, operator: Address) =>
      as(owner, collectionCall("setApprovalForAll", [operator, true])),
    whitelist: (custodian: Address) =>
      asIssuer(collectionCall("setHoldingTimeWhitelistedAddress", [custodian, true])),
    block: (operator: Address) => asIssuer(collectionCall("setOperatorBlocked", [operator, true])),
    ownerOf: ({ id }: ChosenCard) => read.ownerOf([BigInt(id)]),
    async clockOf({ id }: ChosenCard) {
      const [holder, heldSince] = await read.holdingOf([BigInt(id)]);
      return { holder, heldSince };
    },
  };
}

/** An EIP-7702 account whose delegate has no receiver hook. */
export async function delegate(chain: Chain, address: Address, to: Address): Promise<void> {
  await chain.controls.setCode({ address, bytecode: `0xef0100${to.slice(2)}` });
}
