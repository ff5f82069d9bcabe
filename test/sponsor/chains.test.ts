import assert from "node:assert/strict";
import { test } from "node:test";
import { type Hex, numberToHex, pad, parseEther } from "viem";
import { optimism } from "viem/chains";
import { createReader } from "#lib/chain/clients.ts";
import { planClaim } from "#lib/rewards/drops/claim.ts";
import { parseLinkFragment } from "#lib/rewards/drops/links.ts";
import { readList } from "#lib/rewards/drops/read-list.ts";
import { CREATE2_DEPLOYER } from "#runtime/deploy/creation.ts";
import { deploy } from "#runtime/deploy/deploy.ts";
import { readRelease } from "../releases/fixture.ts";
import { startChain } from "../support/chain.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { startEndpoint } from "../support/nodes/endpoint.ts";
import { startReleasedChain } from "../support/released-chain.ts";
import { membersOf, startPayer } from "./payer.ts";

async function claimAndSend(chain, club, payer, claim) {
  const member = await club.newMember();
  const id = await club.read.totalMinted();
  await payer.pay(await claim(member.account));
  const receipt = await payer.pay(await member.sign(member.transfer(id, chain.address(2))));
  assert.equal(await club.read.ownerOf([id]), chain.address(2));
  return receipt;
}

test("a link of the first release goes to a passkey, once `deploy` has run again", async (t) => {
  const release = readRelease("v1");
  const chain = await startReleasedChain(release);
  const { client } = chain;
  chain.deployment = await deploy({ ...chain, signer: chain.signer() });
  const club = await membersOf(chain, release.club.collection);
  const payer = await startPayer(t, chain, club);
  t.after(chain.stop);

  const [path, fragment] = release.club.link.split("#");
  const drop = await club.drop(Number(path.split("/").at(-1)));
  const visitor = { link: parseLinkFragment(fragment), list: await readList(client, drop) };
  await claimAndSend(chain, club, payer, async (account) => {
    return (await planClaim(client, drop, { ...visitor, account, quantity: 1 })).calls[0];
  });
});

test("under Amsterdam's prices, once the chain has the CREATE2 deployer", async (t) => {
  const [chain, usual] = [await startDeployedChain({ node: "amsterdam" }), await startChain()];
  const bytecode = await usual.client.getCode({ address: CREATE2_DEPLOYER });
  await usual.stop();
  assert.equal(chain.deployment.accountFactory, undefined);
  await chain.controls.setCode({ address: CREATE2_DEPLOYER, bytecode });
  chain.deployment = await deploy({ ...chain, signer: chain.signer() });

  const club = await membersOf(chain);
  const payer = await startPayer(t, chain, club);
  t.after(chain.stop);
  const [claim] = await club.newLinks(1);
  assert.ok((await claimAndSend(chain, club, payer, claim)).gasUsed > 1_000_000n);
});

test("on an OP Stack chain, the fee for publishing counts against the budget", async (t) => {
  const chain = await startDeployedChain({ chainId: optimism.id });
  const l1Fee = parseEther("0.01");
  // Stand-ins for the oracle's upper bound, and for the field that op-geth adds to a receipt.
  const bytecode: Hex = `0x7f${pad(numberToHex(l1Fee)).slice(2)}5f5260205ff3`;
  await chain.controls.setCode({ ...optimism.contracts.gasPriceOracle, bytecode });
  const endpoint = await startEndpoint(chain.rpcUrl, async (method, params, ask) => {
    const result = await ask(method, params);
    const isReceipt = method === "eth_getTransactionReceipt" && result;
    return isReceipt ? { ...result, l1Fee: numberToHex(l1Fee) } : result;
  });
  const club = await membersOf(chain);
  const client = createReader(optimism, endpoint.url);
  const payer = await startPayer(t, chain, club, { client, budget: parseEther("0.03") });
  t.after(() => endpoint.stop().then(chain.stop));

  // Its gas would fit in a fifth of the budget.
  const { account, sign, transfer } = await club.newMember();
  const cards = [await club.give(account), await club.give(account)];
  const sendBoth = await sign(...cards.map((id) => transfer(id, chain.address(4))));
  await payer.refuses(sendBoth, "too-large");

  const [first, second] = await club.newLinks(2);
  await payer.pay(await first(chain.address(2)));
  assert.equal((await payer.status()).spent, `${(await payer.spent()) + l1Fee}`);
  await payer.refuses(await second(chain.address(3)), "over-budget");
});
