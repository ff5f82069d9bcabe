import assert from "node:assert/strict";
import { after, afterEach, describe, it } from "node:test";
import {
  concat,
  createPublicClient,
  custom,
  encodeErrorResult,
  numberToHex,
  parseAbi,
  parseErc6492Signature,
  size,
  toHex,
  zeroAddress,
} from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { createSiweMessage } from "viem/siwe";
import { revertDataOf } from "#lib/chain/errors/classify.ts";
import { SIGNATURE_GAS } from "#lib/chain/verify-signature.ts";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { judge } from "#lib/holder/door/judge.ts";
import { readPass, writePass } from "#lib/holder/door/pass.ts";
import { signerOf } from "#lib/holder/passkeys/account.ts";
import { createPasskey } from "#lib/holder/passkeys/authenticator.ts";
import {
  planAddPasskey,
  planAddWallet,
  planRemoveSigner,
} from "#lib/holder/passkeys/change-signers.ts";
import { operationCall, prepareOperation } from "#lib/holder/passkeys/operation.ts";
import { signWithAddedWallet, signWithPasskey } from "#lib/holder/passkeys/sign-message.ts";
import { PASS_NONCE, passMessage } from "#lib/holder/sign-in/pass-message.ts";
import { checkGatePromptly } from "#lib/rewards/snapshots/check-gate.ts";
import { SETTINGS_VARIABLE } from "#lib/site/settings.ts";
import { callApi } from "../../indexer/call-api.ts";
import { startIndex } from "../../indexer/start-index.ts";
import { membersOf } from "../../sponsor/payer.ts";
import { startDeployedChain } from "../../support/deployed-chain.ts";
import { startProxy, startServer } from "../../support/proxy.ts";
import { send } from "../../support/transactions.ts";
import { deploySafe } from "../../support/wallets/safe.ts";
import { idleFor, newAddress, newClub } from "../club.ts";

const chain = await startDeployedChain();
const { chainId } = chain.deployment;
const [club, otherClub] = [await newClub(chain), await newClub(chain)];
const { collection } = club;
const { newMember } = await membersOf(chain, collection);
const running = await startIndex(chain);

/** What the app has asked of its endpoint, and how the endpoint fails an `eth_call`. */
const asked = [];
let failCall;
const endpoint = await startProxy(chain.rpcUrl, (body, forward) => {
  const request = JSON.parse(body);
  asked.push(request);
  return failCall && request.method === "eth_call" ? failCall(request.id) : forward();
});
process.env[SETTINGS_VARIABLE] = JSON.stringify({ ...running.settings, rpcUrl: endpoint.url });
await running.caughtUp();
afterEach(() => (failCall = undefined));
after(() => running.stop().then(endpoint.stop).then(chain.stop));

const { origin } = new URL((await callApi("/collections")).url);
const [domain, nonce] = ["members.example.org", "a1b2c3d4e5"];
const inSeconds = (seconds: number) => new Date(Date.now() + seconds * 1000);

function newKey() {
  const key = privateKeyToAccount(generatePrivateKey());
  return { address: key.address, sign: (message: string) => key.signMessage({ message }) };
}

const asPasskey = (member, passkey = member.passkey) => ({
  address: member.account,
  sign: (message: string) => signWithPasskey({ ...member, passkey }, message),
});

async function give(name: string, { address }) {
  const card = await club.mint(name, address);
  await running.caughtUp();
  return card;
}

async function signIn({ address, sign }, changes = {}) {
  const fields = { address, chainId, domain, nonce, uri: `https://${domain}`, version: "1" };
  const message = createSiweMessage({ ...fields, ...changes });
  return { message, signature: await sign(message), domain, nonce };
}

async function post(body, to = collection) {
  const init = { method: "POST", body: JSON.stringify(body) };
  const response = await callApi(`/collections/${to}/check`, init);
  return { status: response.status, ...(await response.json()) };
}

/** "yes", or the code of the refusal. */
async function outcome(body, to = collection) {
  const { status, qualifies, code, reason, error } = await post(body, to);
  assert.equal(status, 200, error);
  assert.equal(reason === undefined, qualifies);
  return qualifies ? "yes" : code;
}

async function passOf({ address: account, sign }, changes = {}) {
  const issuedAt = Math.floor(Date.now() / 1000);
  const terms = { origin, chainId, collection, account, issuedAt, ...changes };
  return writePass(terms, await sign(passMessage(terms)));
}

const [ann, stranger] = [newKey(), newKey()];
const king = await club.mint("King", ann.address);
await idleFor(chain, 40);
const queen = await club.mint("Queen", ann.address);
await club.asIssuer(collectionCall("setLevel", [BigInt(queen.id), 3n]));
await running.caughtUp();

describe("a message", () => {
  it("names its signer and their longest held card, by the chain's clock", async () => {
    const answer = await post(await signIn(ann, { expirationTime: inSeconds(60) }));
    assert.deepEqual([answer.address, answer.qualifies], [ann.address, true]);
    assert.deepEqual([answer.card.id, Math.floor(answer.longestHeld / 86_400)], [king.id, 40]);
    assert.ok(Math.abs(answer.checkedAt - Date.now() / 1000) < 3600);
  });

  it("needs one card that meets the whole rule, and says what is missing", async () => {
    const signed = await signIn(ann);
    const cases = [
      [{ minDays: 40, name: "King" }, undefined],
      [{ minLevel: 3 }, undefined],
      [{ tokenId: queen.id }, undefined],
      [{ minDays: 41 }, /^Held for 40 days, and it takes 41 days\.$/],
      [{ minDays: 1, minLevel: 3 }, /and it takes 1 day\.$/],
      [{ name: "King", minLevel: 2 }, /no card named “King” of level 2 or above\.$/],
      [{ name: "King", tokenId: queen.id }, /no card named “King” with the id 1\.$/],
      [{ tokenId: "999" }, /no card with the id 999/],
    ];
    for (const [rule, reason] of cases) {
      const answer = await post({ ...signed, ...rule });
      assert.equal(answer.qualifies, !reason, JSON.stringify(rule));
      if (reason) assert.match(answer.reason, reason);
    }
    assert.equal(await outcome({ ...(await signIn(stranger)), tokenId: king.id }), "no-card");
  });

  it("is refused for another time, domain, nonce or chain, at no cost to the endpoint", async () => {
    asked.length = 0;
    const cases = [
      [{ expirationTime: inSeconds(-1) }, "expired"],
      [{ notBefore: inSeconds(600) }, "not-yet"],
      [{ domain: `${domain}:8080` }, "other-domain"],
      [{ nonce: "somethingelse" }, "other-nonce"],
      [{ chainId: 1 }, "other-chain"],
    ];
    for (const [changes, code] of cases) {
      assert.equal(await outcome(await signIn(ann, changes)), code);
    }
    assert.deepEqual(asked, []);
    const loosely = { ...(await signIn(ann)), domain: domain.toUpperCase(), nonce: undefined };
    assert.equal(await outcome(loosely), "yes");
  });

  it("is refused with any signature but its own", async () => {
    const signed = await signIn(ann);
    const others = [await stranger.sign(signed.message), await ann.sign("Hello"), "0x", "0x1234"];
    for (const signature of others) {
      assert.equal(await outcome({ ...signed, signature }), "bad-signature");
    }
    const nobody = { address: zeroAddress, sign: () => `0x${"00".repeat(64)}1b` };
    assert.equal(await outcome(await signIn(nobody)), "bad-signature");
  });

  it("gets 400 when it is malformed, and 404 for an unknown collection", async () => {
    const signed = await signIn(ann, { expirationTime: new Date("2100-01-01") });
    const cases = [
      [{ message: "Let me in" }, /EIP-4361/],
      [{ message: signed.message.replace("2100-01-01", "2100-02-30") }, /EIP-4361/],
      [{ message: signed.message.replace("Version: 1", "Version: 2") }, /EIP-4361/],
      [{ signature: "0x123" }, /^signature must be/],
      [{ domain: undefined }, /^domain is required/],
      [{ nonce: "" }, /^nonce must not be empty/],
      [{ minDays: -1 }, /^minDays must be/],
      [{ minLevel: 1.5 }, /^minLevel must be a whole number/],
      [{ mindays: 30 }, /unknown field: mindays/],
    ];
    for (const [changes, words] of cases) {
      const { status, error } = await post({ ...signed, ...changes });
      assert.equal(status, 400, error);
      assert.match(error, words);
    }
    assert.equal((await post(signed, newAddress())).status, 404);
  });
});

describe("a contract's signature", () => {
  it("is a Safe's when both owners have signed", async () => {
    const safe = await deploySafe(chain);
    await give("Rook", safe);
    const signed = await signIn({ address: safe.address, sign: (text) => safe.signMessage(text) });
    assert.equal(await outcome(signed), "yes");
    const signature = signed.signature.slice(0, 132);
    assert.equal(await outcome({ ...signed, signature }), "bad-signature");
  });

  it("is a member's by any of their signers, before and after the account is deployed", async () => {
    const member = await newMember();
    const { account, authenticator, passkey } = member;
    const act = async ({ calls }) => send(chain, await member.sign(...calls), 6);
    const second = await createPasskey(authenticator, { name: "Spare", account });
    const wallet = { wallet: chain.signer(3), signer: chain.address(3), account, chainId };
    const signers = [
      asPasskey(member),
      asPasskey(member, second),
      { address: account, sign: (message) => signWithAddedWallet(wallet, message) },
    ];
    const outcomes = () => Promise.all(signers.map((signer) => signIn(signer).then(outcome)));
    await give("Pawn", { address: account });

    assert.deepEqual(await outcomes(), ["yes", "bad-signature", "bad-signature"]);
    assert.equal(await chain.client.getCode({ address: account }), undefined);
    await act(planAddPasskey(second));
    await act(planAddWallet(account, wallet.signer));
    assert.deepEqual(await outcomes(), ["yes", "yes", "yes"]);
    await act(planRemoveSigner({ account, signer: signerOf(passkey.publicKey), signers: [] }));
    assert.deepEqual(await outcomes(), ["bad-signature", "yes", "yes"]);
  });

  async function outcomeOfCode(bytecode) {
    const address = newAddress();
    await chain.controls.setCode({ address, bytecode });
    return outcome(await signIn({ address, sign: () => "0x00" }));
  }

  it("gets bounded gas", async () => {
    asked.length = 0;
    // JUMPDEST, PUSH0, JUMP: a loop without end.
    assert.equal(await outcomeOfCode("0x5b5f56"), "bad-signature");
    assert.deepEqual(
      asked.map(({ params }) => Number(params[0].gas)),
      [SIGNATURE_GAS],
    );
  });

  it("can't make the server fetch a URL", async (test) => {
    const fetched = [];
    const gateway = await startServer(({ url }) => (fetched.push(url), Response.json({})));
    test.after(gateway.stop);
    const address = newAddress();
    const lookup = encodeErrorResult({
      abi: parseAbi(["error OffchainLookup(address,string[],bytes,bytes4,bytes)"]),
      args: [address, [gateway.url], "0x", "0x00000000", "0x"],
    });
    // Copies what follows its 10 bytes of code, and reverts with that.
    const length = numberToHex(size(lookup), { size: 2 });
    const bytecode = concat(["0x61", length, "0x80600a5f395ffd", lookup]);
    await chain.controls.setCode({ address, bytecode });
    const call = chain.client.request({ method: "eth_call", params: [{ to: address }] });
    await assert.rejects(call, ({ data, cause }) => (data ?? cause.data) === lookup);

    assert.equal(await outcome(await signIn({ address, sign: () => "0x00" })), "bad-signature");
    assert.deepEqual(fetched, []);
  });
});

describe("what can't be found out", () => {
  it("gets 503 and never a no, however the endpoint fails", async () => {
    const member = asPasskey(await newMember());
    await give("Pawn", member);
    const refusal = (code, message) => (id) =>
      Response.json({ jsonrpc: "2.0", id, error: { code, message } });
    const failures = [
      () => "drop",
      refusal(-32005, "rate limit exceeded"),
      refusal(-32603, "internal error"),
      refusal(-32000, "header not found"),
    ];
    const requests = [await signIn(ann), await signIn(member)];
    for (failCall of failures) {
      const answers = await Promise.all(requests.map((request) => post(request)));
      assert.deepEqual(
        answers.map(({ status }) => status),
        [503, 503],
      );
    }
    const door = { origin, collection, rule: {} };
    const verdict = await judge(door, { text: await passOf(ann), entries: [] });
    assert.deepEqual(verdict, {
      kind: "unknown",
      reason: "The chain's RPC endpoint isn't answering.",
    });
  });

  it("is only a card that may have arrived in blocks which the index has not read", async () => {
    const [seller, buyer] = [newKey(), newKey()];
    const card = await give("Bishop", seller);
    const gateOf = ({ address }) => ({ collection, account: address, minDays: 0 });
    const block = await running.index.indexedBlock();
    const lists = new Map();
    for (const person of [ann, seller, buyer, stranger]) {
      lists.set(person.address, await running.index.countingCards(gateOf(person)));
    }
    const index = {
      countingCards: async ({ account }) => lists.get(account),
      indexedBlock: async () => block,
    };
    const ask = async (person) =>
      (await checkGatePromptly({ chain: chain.client, index }, gateOf(person))).qualifies;

    await club.transfer(card, seller.address, buyer.address);
    assert.deepEqual(await Promise.all([ann, seller, stranger].map(ask)), [true, false, false]);
    await assert.rejects(ask(buyer), { status: 503, message: /index is behind/ });
  });

  it("is also a card that passed between custodians in those blocks", async () => {
    const holder = newKey();
    const [first, second] = [newAddress(), newAddress()];
    for (const custodian of [first, second]) await club.whitelist(custodian);
    const card = await club.mint("Rook", holder.address);
    const { blockNumber } = await club.transfer(card, holder.address, first);
    await club.transfer(card, first, second);
    await running.caughtUp();
    const gate = { collection, account: holder.address, minDays: 0 };
    const ask = (indexedBlock) =>
      checkGatePromptly({ chain: chain.client, index: { ...running.index, indexedBlock } }, gate);

    await assert.rejects(
      ask(async () => Number(blockNumber)),
      { status: 503 },
    );
    const lag = [Number(blockNumber)];
    assert.equal(
      (await ask(async () => lag.pop() ?? running.index.indexedBlock())).qualifies,
      true,
    );
  });

  it("is waited for where the endpoint refuses the logs of the unread blocks", async () => {
    const [holder, custodian] = [newKey(), newKey()];
    await club.whitelist(custodian.address);
    await club.transfer(await give("Rook", holder), holder.address, custodian.address);
    await running.caughtUp();
    const transport = custom({
      request: (request) =>
        request.method === "eth_getLogs"
          ? Promise.reject({ code: -32602, message: "block range too large" })
          : chain.client.request(request),
    });
    for (const [{ address: account }, qualifies] of [
      [holder, true],
      [stranger, false],
    ]) {
      const lag = [1];
      const indexedBlock = async () => lag.pop() ?? running.index.indexedBlock();
      const sources = {
        chain: createPublicClient({ transport }),
        index: { ...running.index, indexedBlock },
      };
      const finding = await checkGatePromptly(sources, { collection, account, minDays: 0 });
      assert.equal(finding.qualifies, qualifies);
    }
  });
});

describe("a pass", () => {
  const atDoor = { domain: new URL(origin).host, nonce: PASS_NONCE };

  it("opens its own door for five minutes, and no other", async () => {
    await otherClub.mint("King", ann.address);
    await running.caughtUp();
    const at = async (changes, to?) =>
      outcome({ ...readPass(await passOf(ann, changes)), ...atDoor }, to);
    const now = Math.floor(Date.now() / 1000);

    assert.equal(await at({ issuedAt: now - 200 }), "yes");
    assert.equal(await at({ issuedAt: now - 301 }), "expired");
    assert.equal(await at({ issuedAt: now + 3600 }), "not-yet");
    assert.equal(await at({}, otherClub.collection), "other-collection");
    assert.equal(await at({ origin: "https://cards.example.org" }), "other-domain");
  });

  it("signs nobody in, even on the same domain, and a sign-in is no pass", async () => {
    const pass = { ...readPass(await passOf(ann)), domain: atDoor.domain };
    assert.equal(await outcome(pass), "other-nonce");
    assert.equal(await outcome({ ...pass, nonce }), "other-nonce");
    const signed = await signIn(ann, { domain: atDoor.domain });
    assert.equal(await outcome({ ...signed, ...atDoor }), "other-nonce");
  });

  it("signs no operation of its account", async () => {
    const member = await newMember();
    const { id } = await give("Pawn", { address: member.account });
    const { signature } = parseErc6492Signature(
      readPass(await passOf(asPasskey(member))).signature,
    );
    const calls = [member.transfer(BigInt(id), stranger.address)];
    const operation = await prepareOperation(chain.client, member.passkey, calls);
    const error = await chain.client.call(operationCall(operation, signature)).catch((e) => e);
    assert.match(revertDataOf(error), new RegExp(toHex("AA24 signature error").slice(2)));
  });
});

describe("a door", () => {
  /** Gives a function that scans, and tells the verdict and its card's name. */
  function openDoor(rule = {}) {
    const entries = [];
    return async (person, isFurther = false) => {
      const visit = { text: await passOf(person), entries, isFurther };
      const verdict = await judge({ origin, collection, rule }, visit);
      if (verdict.kind === "yes") entries.push(verdict.entry);
      const card = verdict.earlier ?? verdict.card;
      return [verdict.kind, card?.name, verdict.hasSpare && "spare"].filter(Boolean).join(" ");
    };
  }

  it("spends a member's further card only when asked to, and only if it meets the rule", async () => {
    const scan = openDoor();
    assert.equal(await scan(ann), "yes King");
    assert.equal(await scan(ann), "again King spare");
    assert.equal(await scan(ann, true), "yes Queen");
    assert.equal(await scan(ann, true), "again Queen");

    const strictly = openDoor({ minDays: 30 });
    assert.equal(await strictly(ann), "yes King");
    assert.equal(await strictly(ann), "again King");
    assert.equal(await strictly(stranger), "no");
  });

  it("knows a card in other hands, and lets their own card in", async () => {
    const [first, second] = [newKey(), newKey()];
    const knight = await give("Knight", first);
    const scan = openDoor();
    assert.equal(await scan(first), "yes Knight");
    await club.transfer(knight, first.address, second.address);
    assert.equal(await scan(second), "again Knight");
    assert.equal(await scan(first), "no");
    await give("Rook", second);
    assert.equal(await scan(second), "yes Rook");
  });

  it("lets in a holder whose card a custodian keeps, and not the custodian", async () => {
    const [holder, custodian] = [newKey(), newKey()];
    await club.whitelist(custodian.address);
    await club.transfer(await give("Rook", holder), holder.address, custodian.address);
    await running.caughtUp();
    const scan = openDoor();
    assert.equal(await scan(custodian), "no");
    assert.equal(await scan(holder), "yes Rook");
  });
});
