import assert from "node:assert/strict";
import { describe, it } from "node:test";
import {
  type Address,
  concat,
  encodeFunctionData,
  getAddress,
  hashMessage,
  type Hex,
  serializeErc6492Signature,
  toFunctionSelector,
  zeroAddress,
} from "viem";
import { hashMessage as nestMessage } from "viem/experimental/erc7739";
import { collectionCall } from "#lib/collection/collection-call.ts";
import { revertDataOf } from "#lib/chain/errors/classify.ts";
import { decodeRevert } from "#lib/chain/errors/explain-revert.ts";
import { cardCollectionAbi } from "#lib/chain/generated/card-collection.ts";
import { memberAccountAbi as abi } from "#lib/chain/generated/member-account.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import { creationData } from "#lib/holder/passkeys/account.ts";
import { encodeBatch } from "#lib/holder/passkeys/batch.ts";
import { ENTRY_POINT } from "#lib/holder/passkeys/entry-point.ts";
import { rehearse } from "#lib/holder/passkeys/rehearse.ts";
import { USER_PRESENT } from "../../holder/passkeys/software-authenticator.ts";
import { accountsOn, BUILDS } from "./fixture.ts";

async function refuses(attempt: Promise<unknown>, name: string, ...args: unknown[]): Promise<void> {
  const error = await attempt.then(() => assert.fail(`${name} was expected.`), revertDataOf);
  const revert = decodeRevert(error);
  assert.deepEqual([revert?.name, ...(revert?.args ?? [])], [name, ...args]);
}

const hasBadSignature = (attempt: Promise<unknown>) =>
  refuses(attempt, "FailedOp", 0n, "AA24 signature error");

const change = (to: Address, functionName: "addSigner" | "removeSigner", signer: Hex): Call => ({
  to,
  data: encodeFunctionData({ abi, functionName, args: [signer] }),
});

for (const [build, code] of Object.entries(BUILDS)) {
  const { viem, client, payer, wallet, stranger, at, entryPoint, factory, submit, newMember } =
    await accountsOn(code);
  const [WALLET, STRANGER] = [wallet, stranger].map(({ account }) => getAddress(account.address));

  const template = await viem.deployContract("CardCollection");
  const cardFactory = await viem.deployContract("CardFactory", [template.address, factory.address]);
  const { result: collection } = await cardFactory.simulate.createCollection(["Club", "CLUB"]);
  await cardFactory.write.createCollection(["Club", "CLUB"]);
  const cards = at(collection, cardCollectionAbi);

  async function memberWithCard() {
    const member = await newMember();
    const id = await cards.read.totalMinted();
    await cards.write.mintCard(["King", member.address]);
    const data = collectionCall("transferFrom", [member.address, STRANGER, id]);
    return {
      ...member,
      id,
      giveAway: { to: collection, data },
      owner: () => cards.read.ownerOf([id]),
    };
  }

  /** Runs calls as the account, so that what they revert with comes back. */
  const tryAs = (account: Address, ...calls: Call[]) =>
    rehearse(client, { account, initCode: "0x", callData: encodeBatch(calls) });

  describe(`MemberAccount, ${build}`, () => {
    it("owns a card before it exists, and is created by its first send", async () => {
      const member = await memberWithCard();
      assert.equal(entryPoint.address, ENTRY_POINT);
      assert.equal(await client.getCode(member), undefined);
      assert.equal(await member.act(member.giveAway), true);
      assert.equal(await member.owner(), STRANGER);
      assert.deepEqual(await member.account().read.getSigners([0n, 9n]), [member.signer]);
    });

    it("takes no operation twice, on another chain or for another account", async () => {
      const [member, other] = [await newMember(), await newMember()];
      const first = await member.operation([]);
      const otherChain = await accountsOn(code, { chainId: 1001 });
      await hasBadSignature(otherChain.submit(first));

      await submit(first);
      await other.act(change(other.address, "addSigner", member.signer));
      const second = await member.operation([]);
      await hasBadSignature(submit({ ...second, sender: other.address }));
      assert.equal(await submit(await member.operation([], { sender: other.address })), true);

      await submit(second);
      await refuses(submit(second), "FailedOp", 0n, "AA25 invalid account nonce");
    });

    it("refuses a wrong key, changed calls, and a member who wasn't verified", async () => {
      const [member, other] = [await memberWithCard(), await newMember()];
      await factory.write.createAccount(member.key);
      const { address: sender, giveAway, signer } = member;
      await hasBadSignature(submit(await other.operation([giveAway], { sender })));
      await hasBadSignature(submit(await other.operation([giveAway], { sender, as: signer })));

      const harmless = await member.operation([]);
      await hasBadSignature(submit({ ...harmless, callData: encodeBatch([giveAway]) }));
      await hasBadSignature(submit({ ...harmless, signature: "0x" }));
      member.authenticator.flags = USER_PRESENT;
      await hasBadSignature(member.act(giveAway));
      assert.equal(await member.owner(), sender);
    });

    it("can't be taken over before it exists, nor by whoever creates it", async () => {
      const [member, other] = [await memberWithCard(), await newMember()];
      const { address: sender, giveAway } = member;
      const withOwnKey = await other.operation([giveAway], { sender });
      await refuses(submit(withOwnKey), "FailedOp", 0n, "AA14 initCode must return sender");
      const factoryData = creationData(member.publicKey);
      await hasBadSignature(submit(await other.operation([giveAway], { sender, factoryData })));

      await at(factory.address, factory.abi, stranger).write.createAccount(member.key);
      await factory.write.createAccount(member.key);
      const { write } = member.account(stranger);
      for (const attempt of [
        () => write.initialize(other.key),
        () => write.addSigner([STRANGER]),
        () => write.removeSigner([member.signer]),
        () => write.sendCard([collection, member.id, STRANGER]),
        () => stranger.sendTransaction({ to: sender, data: encodeBatch([giveAway]) }),
      ]) {
        await refuses(attempt(), "AccountUnauthorized", STRANGER);
      }
      const implementation = at(await factory.read.implementation(), abi, stranger);
      await refuses(implementation.write.initialize(other.key), "AccountUnauthorized", STRANGER);
      assert.equal(await member.act(giveAway), true);
    });

    it("lets an added wallet move cards with no EntryPoint, until it is removed", async () => {
      const member = await memberWithCard();
      await member.act(change(member.address, "addSigner", WALLET));
      const { write } = member.account(wallet);
      await write.sendCard([collection, member.id, WALLET]);
      assert.equal(await member.owner(), WALLET);

      // The safe transfer, which asks the account whether it takes cards.
      const back = collectionCall("safeTransferFrom", [WALLET, member.address, member.id]);
      await wallet.sendTransaction({ to: collection, data: back });
      await wallet.sendTransaction({ to: member.address, data: encodeBatch([member.giveAway]) });
      assert.equal(await member.owner(), STRANGER);

      await member.act(change(member.address, "removeSigner", WALLET));
      await refuses(write.sendCard([collection, member.id, WALLET]), "AccountUnauthorized", WALLET);
    });

    it("never gives up its last signer, and adds none that couldn't sign", async () => {
      const [member, second] = [await newMember(), await newMember()];
      const { address, signer } = member;
      await factory.write.createAccount(member.key);
      const removal = change(address, "removeSigner", signer);
      await refuses(tryAs(address, removal), "MultiSignerERC7913UnreachableThreshold", 0n, 1n);
      for (const unusable of [
        zeroAddress,
        address,
        "0x1234",
        concat([STRANGER, member.publicKey]),
      ]) {
        const attempt = tryAs(address, change(address, "addSigner", unusable));
        await refuses(attempt, "UnusableSigner", unusable.toLowerCase());
      }

      assert.equal(await member.act(change(address, "addSigner", second.signer), removal), true);
      await factory.write.createAccount(member.key);
      await hasBadSignature(member.act());
      assert.equal(await submit(await second.operation([], { sender: address })), true);
    });

    it("signs a message for itself alone, even before it exists", async () => {
      const [member, other] = [await newMember(), await newMember()];
      const { address } = member;
      const message = "Let me in.";
      const domain = { name: "Keepsake Account", version: "1", chainId: await client.getChainId() };
      const verifierDomain = { ...domain, verifyingContract: address };
      const signature = await member.sign(nestMessage({ message, verifierDomain }));
      const data = creationData(member.publicKey);
      const wrapped = serializeErc6492Signature({ address: factory.address, data, signature });
      assert.equal(await client.verifyMessage({ address, message, signature: wrapped }), true);

      await other.act(change(other.address, "addSigner", member.signer));
      const answer = await other.account().read.isValidSignature([hashMessage(message), signature]);
      assert.equal(answer, "0xffffffff");
    });

    it("takes ERC-1155 tokens", async () => {
      const member = await newMember();
      await factory.write.createAccount(member.key);
      const { address } = payer.account;
      const { result } = await member
        .account()
        .simulate.onERC1155Received([address, address, 0n, 1n, "0x"]);
      assert.equal(
        result,
        toFunctionSelector("onERC1155Received(address,address,uint256,uint256,bytes)"),
      );
      assert.equal(await member.account().read.supportsInterface(["0x4e2312e0"]), true);
    });
  });
}

it("runs on a chain with no P-256 precompile", async () => {
  const { newMember } = await accountsOn(BUILDS.pinned, { hardfork: "cancun" });
  assert.equal(await (await newMember()).act(), true);
});
