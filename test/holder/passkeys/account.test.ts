import assert from "node:assert/strict";
import { after, test } from "node:test";
import { concat, encodeFunctionData, getCreate2Address, parseAbi, slice, zeroHash } from "viem";
import { explainError } from "#lib/chain/errors/explain.ts";
import { memberAccountFactoryAbi } from "#lib/chain/generated/member-account-factory.ts";
import { ACCOUNT_FACTORY, accountOf, readSigners, signerOf } from "#lib/holder/passkeys/account.ts";
import { createPasskey } from "#lib/holder/passkeys/authenticator.ts";
import {
  planAddPasskey,
  planAddWallet,
  planRemoveSigner,
} from "#lib/holder/passkeys/change-signers.ts";
import { ENTRY_POINT, wentThrough } from "#lib/holder/passkeys/entry-point.ts";
import { PromptCancelledError } from "#lib/holder/passkeys/prompt-errors.ts";
import { confirmPasskey, NotASignerError, signIn } from "#lib/holder/passkeys/sign-in.ts";
import { ACCOUNT_FACTORY_CODE } from "#runtime/accounts/factory-code.ts";
import { CREATE2_DEPLOYER } from "#runtime/deploy/creation.ts";
import { membersOf } from "../../sponsor/payer.ts";
import { startDeployedChain } from "../../support/deployed-chain.ts";
import { send } from "../../support/transactions.ts";
import { SoftwareAuthenticator } from "./software-authenticator.ts";

const chain = await startDeployedChain();
const { client, deployment } = chain;
const club = await membersOf(chain);
after(() => chain.stop());

const hasCards = async (account) => (await club.read.balanceOf([account])) > 0n;

/** A wallet pays for the member's operation. */
async function act(member, { calls }): Promise<void> {
  assert.ok(wentThrough(await send(chain, await member.sign(...calls), 6)));
}

test("a known key has the address that it has always had", async () => {
  // The generator of P-256, whose private key is 1. If this fails, members lose their cards.
  const x = "0x6b17d1f2e12c4247f8bce6e563a440f277037d812deb33a0f4a13945d898c296";
  const y = "0x4fe342e2fe1a7f9b8ee7eb4a7c0f9e162bce33576b315ececbb6406837bf51f5";
  const address = "0xC141968de05b66D1B4Be45eBEf92372f89Cee46e";
  const factory = { address: ACCOUNT_FACTORY, abi: memberAccountFactoryAbi } as const;

  assert.equal(accountOf(concat([x, y])), address);
  assert.equal(
    await client.readContract({ ...factory, functionName: "accountOf", args: [x, y] }),
    address,
  );
  const creation = { from: CREATE2_DEPLOYER, salt: zeroHash, bytecode: ACCOUNT_FACTORY_CODE };
  assert.equal(getCreate2Address(creation), ACCOUNT_FACTORY);
  assert.deepEqual(
    [deployment.accountFactory, deployment.entryPoint],
    [ACCOUNT_FACTORY, ENTRY_POINT],
  );
});

test("signing in takes one prompt once the account is in use, and two before", async () => {
  const member = await club.newMember();
  const { authenticator, passkey } = member;
  async function promptsFor(index = hasCards): Promise<number> {
    authenticator.prompts = 0;
    assert.deepEqual(await signIn({ client, authenticator, hasCards: index }), passkey);
    return authenticator.prompts;
  }
  const indexIsDown = () => Promise.reject(new Error("The index is down."));

  assert.equal(await promptsFor(), 2);
  const id = await club.give(member.account);
  // Either of a signature's two keys may be the right one.
  for (let round = 0; round < 8; round++) assert.equal(await promptsFor(), 1);
  assert.equal(await promptsFor(indexIsDown), 2);
  await act(member, { calls: [member.transfer(id, chain.address(2))] });
  assert.equal(await promptsFor(indexIsDown), 1);
});

test("a further passkey opens the account once it is added, and a removed one no longer does", async () => {
  const member = await club.newMember();
  const { account, authenticator, passkey: first } = member;
  const site = { client, authenticator, hasCards };
  const second = await createPasskey(authenticator, { name: "Spare", account });
  assert.equal(authenticator.passkeys.length, 2);
  await assert.rejects(signIn(site), NotASignerError);

  await act(member, planAddPasskey(second));
  assert.deepEqual(await signIn(site), second);
  const signers = await readSigners(client, account);
  const signer = signerOf(first.publicKey);
  const removal = planRemoveSigner({ account, signer, signers, inUse: signer });
  assert.match(removal.warnings[0], new RegExp(slice(second.publicKey, -2).slice(2), "i"));
  await act(member, removal);

  await assert.rejects(signIn(site, first), NotASignerError);
  await assert.rejects(confirmPasskey(site, first), NotASignerError);
  assert.deepEqual(await confirmPasskey(site, second), second);
});

test("the last signer can't be removed, and the member hears so before any prompt", async () => {
  const { account, authenticator, passkey, sign } = await club.newMember();
  const signer = signerOf(passkey.publicKey);
  const { calls } = planRemoveSigner({ account, signer, signers: [signer], inUse: signer });
  authenticator.prompts = 0;
  assert.match(await sign(...calls).catch(explainError), /last way in/);
  assert.equal(authenticator.prompts, 0);
});

test("a device with no passkey is a cancelled prompt", async () => {
  const authenticator = new SoftwareAuthenticator();
  await assert.rejects(signIn({ client, authenticator, hasCards }), PromptCancelledError);
});

test("with the site gone, an added wallet moves a card as docs/passkeys.md says", async () => {
  const member = await club.newMember();
  const id = await club.give(member.account);
  const [, heldSince] = await club.read.holdingOf([id]);
  await act(member, planAddWallet(member.account, chain.address(3)));
  assert.deepEqual(await club.read.holdingOf([id]), [member.account, heldSince, true]);

  const abi = parseAbi(["function sendCard(address,uint256,address)"]);
  const data = encodeFunctionData({ abi, args: [club.collection, id, chain.address(3)] });
  await send(chain, { to: member.account, data }, 3);
  assert.equal(await club.read.ownerOf([id]), chain.address(3));
});
