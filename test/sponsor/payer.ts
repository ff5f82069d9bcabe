import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { TestContext } from "node:test";
import { type Address, parseEther, parseGwei } from "viem";
import { generatePrivateKey, privateKeyToAddress } from "viem/accounts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { readMany } from "#lib/collection/read-many.ts";
import { createPasskey } from "#lib/holder/passkeys/authenticator.ts";
import { signOperation } from "#lib/holder/passkeys/sign-operation.ts";
import { planClaim } from "#lib/rewards/drops/claim.ts";
import { createLinkKeys } from "#lib/rewards/drops/links.ts";
import { fetchSponsor, sendSponsored } from "#lib/site/sponsor/client.ts";
import type { SponsorSettings } from "#runtime/sponsor/settings.ts";
import { card } from "../../server/sponsor/allowances.ts";
import { serveSponsor } from "../../server/sponsor/serve.ts";
import { Sponsor, type SponsorOptions } from "../../server/sponsor/sponsor.ts";
import { SoftwareAuthenticator } from "../holder/passkeys/software-authenticator.ts";
import { clubOf } from "../rewards/club.ts";
import type { DeployedChain } from "../support/deployed-chain.ts";

export const PACE = { pollMs: 20, patienceMs: 400 };

/** Whether a JSON-RPC request hands the node a transaction with this call. */
export function isSendOf(call: Call, body: string): boolean {
  return body.includes("eth_sendRaw") && body.includes(call.data.slice(2));
}

/** A collection that the operator named, and its members. */
export async function membersOf(chain: DeployedChain, existing?: Address) {
  const { client, deployment } = chain;
  const club = clubOf(chain, existing ?? (await chain.newCollection()));
  const { collection } = club;

  async function newMember() {
    const authenticator = new SoftwareAuthenticator();
    const passkey = await createPasskey(authenticator, { name: "Member" });
    const { account } = passkey;
    const signer = { client, chainId: deployment.chainId, authenticator, passkey };
    return {
      ...signer,
      account,
      sign: (...calls: Call[]) => signOperation(signer, calls),
      transfer: (id: bigint, to: Address) => ({
        to: collection,
        data: collectionCall("safeTransferFrom", [account, to, id]),
      }),
    };
  }

  async function give(account: Address, to = collection): Promise<bigint> {
    const id = await clubOf(chain, to).read.totalMinted();
    await club.send({ calls: [{ to, data: collectionCall("mintCard", ["King", account]) }] });
    return id;
  }

  /** A drop of links. Each is a function that makes its claim for a recipient. */
  async function newLinks(count: number, terms = {}) {
    const keys = createLinkKeys(count);
    const list = keys.map(({ address }) => address);
    const drop = await club.createDrop({ kind: "links", total: count, entries: list, ...terms });
    return keys.map((link) => async (account: Address) => {
      const { calls } = await planClaim(client, drop, {
        account,
        link,
        list,
        cards: [],
        quantity: 1,
      });
      return calls[0];
    });
  }

  /** Stands in for the index, which the browser tests have. */
  async function findCard(account: Address) {
    const length = Number(await club.read.totalMinted());
    const questions = Array.from({ length }, (_, id) => ({
      address: collection,
      args: [BigInt(id)],
    }));
    const id = (await readMany(client, "ownerOf", questions)).indexOf(account);
    return id < 0 ? undefined : card(collection, `${id}`);
  }

  const isNamed = async (address: Address) => address === collection;
  return { ...club, newMember, give, newLinks, policy: { findCard, isNamed } };
}

export type Members = Awaited<ReturnType<typeof membersOf>>;
type Changes = Partial<SponsorSettings> & Partial<SponsorOptions>;

/** A fee payer with a key of its own, behind its real routes. */
export async function startPayer(
  test: Pick<TestContext, "after">,
  chain: DeployedChain,
  { policy }: Members,
  changes: Changes = {},
) {
  const { client, deployment, dataDir } = chain;
  const settings = {
    ...{ key: generatePrivateKey(), maxGasPrice: parseGwei("500"), paysOpenDrops: false, dataDir },
    ...changes,
  };
  const address = privateKeyToAddress(settings.key);
  await chain.controls.setBalance({ address, value: parseEther("1") });
  const log: string[] = [];
  const open = () =>
    new Sponsor({
      client,
      deployment,
      settings,
      pace: PACE,
      log: (line) => log.push(line),
      ...policy,
      ...changes,
    });

  let sponsor = open();
  const server = createServer((...exchange) => void serveSponsor(sponsor, ...exchange));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  test.after(async () => {
    server.close().closeAllConnections();
    await sponsor.stop();
  });

  async function post(body: Call | string) {
    const json = typeof body === "string" ? body : JSON.stringify({ to: body.to, data: body.data });
    const response = await fetch(`${origin}/api/sponsor/payments`, { method: "POST", body: json });
    return { status: response.status, ...(await response.json()) };
  }

  return {
    ...{ address, origin, log, open, post },
    get sponsor() {
      return sponsor;
    },
    status: () => fetchSponsor(origin),
    pay: (call: Call) => sendSponsored(client, call, { pollMs: PACE.pollMs, origin }),
    sent: () => client.getTransactionCount({ address, blockTag: "pending" }),
    spent: async () => parseEther("1") - (await client.getBalance({ address })),
    /** Also checks that the refusal cost nothing. */
    async refuses(call: Call, reason: string): Promise<string> {
      const before = await this.status();
      const answer = await post(call);
      assert.equal(answer.reason, reason, answer.error);
      assert.ok(BigInt((await this.status()).spent) <= BigInt(before.spent));
      return answer.error;
    },
    async restart({
      meanwhile,
      ...changed
    }: { meanwhile?: () => Promise<unknown> } & Changes = {}) {
      Object.assign(settings, changed);
      await sponsor.stop();
      await meanwhile?.();
      sponsor = open();
    },
  };
}
