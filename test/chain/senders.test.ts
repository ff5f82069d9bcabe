import assert from "node:assert/strict";
import { after, describe, test } from "node:test";
import { createPublicClient, createWalletClient, custom, encodeFunctionData } from "viem";
import { classifyError } from "#lib/chain/errors/classify.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { localChain } from "#lib/chain/local.ts";
import { contractSender, isContractAccount } from "#lib/chain/senders/contract-sender.ts";
import { keySender } from "#lib/chain/senders/key-sender.ts";
import { canPay } from "#lib/chain/senders/sender.ts";
import { switchChain } from "#lib/chain/senders/switch-chain.ts";
import { batchCall, halveRefused } from "#lib/chain/transactions/halve.ts";
import { startDeployedChain } from "../support/deployed-chain.ts";
import { contractAt, mined } from "../support/transactions.ts";
import { KeyWallet } from "../support/wallets/key-wallet.ts";
import { deploySafe } from "../support/wallets/safe.ts";
import { SafeWallet } from "../support/wallets/safe-wallet.ts";

const chain = await startDeployedChain();
after(() => chain.stop());
const collection = await chain.newCollection();
const { read, write } = contractAt(chain, collection);
const safe = await deploySafe(chain);

const clientOf = (wallet) =>
  createWalletClient({
    transport: custom({ request: (asked) => wallet.request(asked) }, { retryCount: 0 }),
  });

const connect = (wallet, account, client = chain.client) => ({
  client,
  chain: localChain,
  account,
  wallet: async () => clientOf(wallet),
});

const mints = (count) =>
  Array.from({ length: count }, () => ({
    to: collection,
    data: encodeFunctionData({
      abi: cardCollectionAbi,
      functionName: "mintCard",
      args: ["King", chain.address(2)],
    }),
  }));

async function setBlockGas(gasLimit) {
  await chain.controls.setBlockGasLimit({ gasLimit });
  await chain.controls.mine({ blocks: 1 });
}

/** Through JSON, as after a reload. With no patience, so that none can be relied on. */
const follow = (sender, sent, calls = [], signal = AbortSignal.timeout(60_000)) =>
  sender.follow(JSON.parse(JSON.stringify(sent)), { calls, pollMs: 5, patienceMs: 0, signal });

describe("a wallet with a key", () => {
  function open(settings) {
    const wallet = Object.assign(new KeyWallet(chain), { isAuthorised: true, ...settings });
    return { wallet, sender: keySender(connect(wallet, chain.address(1))) };
  }

  for (const [name, settings, offered, taken] of [
    ["without EIP-5792", {}, 3, 1],
    ["that would first turn the account into a smart one", { atomic: "ready" }, 3, 1],
    ["that sends calls one by one", { atomic: "unsupported" }, 12, 10],
    ["with capabilities for all chains", { atomic: "unsupported", isAlikeOnAllChains: true }, 3, 3],
    ["that finds the bundle too large", { atomic: "unsupported", maxCalls: 2 }, 7, 2],
  ]) {
    test(`${name} gets ${taken} of ${offered} calls for a prompt`, async () => {
      const { wallet, sender } = open(settings);
      const sent = await sender.send(mints(offered));
      const { receipts, problem } = await follow(sender, sent);
      assert.deepEqual([sent.calls, receipts.length, problem], [taken, taken, undefined]);
      assert.deepEqual([wallet.prompts, wallet.malformed, sent.waitingFor], [1, [], undefined]);
    });
  }

  test("reports the part of a bundle that went through", async () => {
    const { sender } = open({ atomic: "unsupported" });
    const sent = await sender.send([...mints(1), { to: collection, data: "0xdeadbeef" }]);
    const { receipts, problem } = await follow(sender, sent);
    assert.equal(receipts.length, 1);
    assert.match(problem, /failed/);
  });

  test("that has forgotten a bundle is not taken to have dropped it", async () => {
    const { problem } = await follow(open({ atomic: "unsupported" }).sender, { bundleId: "0x01" });
    assert.match(problem, /may have gone through/);
  });

  test("refuses a question about capabilities that names no account", async () => {
    const { wallet } = open({ atomic: "unsupported" });
    await assert.rejects(clientOf(wallet).getCapabilities({ chainId: 31337 }), { code: -32602 });
  });

  test("is a person's under EIP-7702, though it can bundle calls", async () => {
    const signer = chain.signer(6);
    const authorization = await signer.signAuthorization({ contractAddress: safe.multiSend });
    const request = { to: chain.address(2), authorizationList: [authorization] };
    await mined(chain, await chain.signer().sendTransaction(request));

    const { wallet } = open({ account: 6, atomic: "supported" });
    assert.equal(await isContractAccount(connect(wallet, chain.address(6))), false);
    // With no code at all, only a smart wallet that is yet to be deployed can.
    wallet.account = 4;
    assert.equal(await isContractAccount(connect(wallet, chain.address(4))), true);
  });

  test("is switched to a chain that it has added, or says why it can't add it", async () => {
    const ours = { ...localChain, rpcUrls: { default: { http: [chain.rpcUrl] } } };
    const { wallet } = open({ chainId: 1, knownChains: new Set([1]), needsHttps: true });
    await assert.rejects(switchChain(clientOf(wallet), ours), /could not add .*must use HTTPS/);

    wallet.needsHttps = false;
    await switchChain(clientOf(wallet), ours);
    assert.deepEqual([wallet.chainId, wallet.malformed], [ours.id, []]);
  });
});

for (const knowsEip5792 of [true, false]) {
  describe(`a Safe whose wallet ${knowsEip5792 ? "knows" : "lacks"} EIP-5792`, () => {
    async function open(settings = {}, client = chain.client) {
      await write.setMinter([safe.address, true]);
      const wallet = Object.assign(new SafeWallet(safe), {
        isPaired: true,
        knowsEip5792,
        ...settings,
      });
      return { wallet, sender: contractSender(connect(wallet, safe.address, client)) };
    }

    test("needs coin for a payment, and none for the fee", async () => {
      const { wallet, sender } = await open();
      assert.equal(await isContractAccount(connect(wallet, safe.address)), true);
      const terms = await sender.quote(mints(1));
      assert.deepEqual([terms.balance, canPay(terms)], [0n, true]);
      assert.equal(canPay({ ...terms, value: 1n }), false);
    });

    test("waits for the second owner, with no safeTxGas, and then has the receipt", async () => {
      const { wallet, sender } = await open();
      const before = await read.totalSupply();
      const sent = await sender.send(mints(2));
      assert.match(sent.waitingFor, /other signers: it takes 2/);
      assert.equal(wallet.proposals[0].safeTxGas, 0n);
      await assert.rejects(follow(sender, sent, [], AbortSignal.timeout(100)), /timeout/);

      const following = follow(sender, sent);
      const { transactionHash } = await wallet.execute();
      const { receipts, problem } = await following;
      assert.deepEqual(
        [receipts.map((each) => each.transactionHash), problem],
        [[transactionHash], undefined],
      );
      assert.equal(sent.calls, knowsEip5792 ? 2 : 1);
      assert.equal(await read.totalSupply(), before + BigInt(sent.calls));
    });

    test("is found on the chain among other executions, with the wallet gone", async () => {
      const { wallet, sender } = await open();
      const sent = [];
      for (let count = 0; count < 3; count++) sent.push(await sender.send(mints(1)));
      for (const proposal of wallet.proposals) {
        await wallet.execute(proposal);
        await chain.controls.mine({ blocks: 9 });
      }
      wallet.isGone = true;
      const { receipts } = await follow(sender, sent[1]);
      assert.equal(receipts[0].transactionHash, wallet.proposals[1].receipt.transactionHash);
    });

    test("is found through the wallet, where the node has forgotten old state", async () => {
      async function request({ method, params }) {
        const head = await chain.client.getBlockNumber();
        const isOld = method === "eth_call" && params[1] !== "latest" && BigInt(params[1]) < head;
        if (isOld) throw Object.assign(new Error("missing trie node"), { code: -32000 });
        return chain.client.request({ method, params });
      }
      const pruned = createPublicClient({ transport: custom({ request }, { retryCount: 0 }) });
      const { wallet, sender } = await open({}, pruned);
      const sent = await sender.send(mints(1));
      const { transactionHash } = await wallet.execute();
      await chain.controls.mine({ blocks: 5 });
      assert.equal((await follow(sender, sent)).receipts[0].transactionHash, transactionHash);
    });

    for (const isGone of [false, true]) {
      test(`fails if its call fails inside, with the wallet ${isGone ? "gone" : "there"}`, async () => {
        const { wallet, sender } = await open({ safeTxGas: 300_000n });
        const sent = await sender.send(mints(1));
        await write.setMinter([safe.address, false]);
        assert.equal((await wallet.execute()).status, "success");
        wallet.isGone = isGone;
        // Without its mark on the chain, only the wallet can tell.
        const ticket = isGone ? sent : { ...sent, safe: undefined };
        const { receipts, problem } = await follow(sender, ticket, mints(1));
        assert.deepEqual(receipts, []);
        assert.match(problem, /carried out but failed.*not a minter/);
      });
    }

    test("has a batch halved that would leave it no gas of its own", async () => {
      const { wallet, sender } = await open();
      const batch = batchCall(mints(2), ([call]) => call);
      const { gasLimit } = await chain.client.getBlock();
      const gas = await chain.client.estimateGas({ ...batch, account: safe.address });
      await setBlockGas((gas * 105n) / 100n);
      const error = await sender.send([batch]).catch((thrown) => thrown);
      await setBlockGas((gas * 103n) / 100n);
      const unsplit = await sender.send(mints(1)).catch((thrown) => thrown);
      await setBlockGas(gasLimit);
      assert.match(unsplit.message, /too large for the account/);
      assert.deepEqual([halveRefused([batch], error)?.length, wallet.proposals], [2, []]);
    });

    test("takes a refusal in the wallet for one", async () => {
      const { sender } = await open({ declines: true });
      await assert.rejects(sender.send(mints(1)), (error) => classifyError(error) === "rejected");
    });
  });
}

test("a proposal that the owners reject changed nothing", async () => {
  await write.setMinter([safe.address, true]);
  const wallet = Object.assign(new SafeWallet(safe), { isPaired: true });
  const sender = contractSender(connect(wallet, safe.address));
  const sent = await sender.send(mints(1));
  await wallet.reject();
  assert.match((await follow(sender, sent)).problem, /rejected or replaced/);
});
