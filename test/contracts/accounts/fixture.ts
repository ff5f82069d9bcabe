import { artifacts, network } from "hardhat";
import {
  type Address,
  concat,
  encodeAbiParameters,
  getContract,
  getCreate2Address,
  type Hex,
  parseEventLogs,
  slice,
  zeroHash,
} from "viem";
import { entryPoint08Abi, getUserOperationHash } from "viem/account-abstraction";
import { toPackedUserOperation, type UserOperation } from "viem/account-abstraction";
import { memberAccountFactoryAbi } from "#lib/chain/generated/member-account-factory.ts";
import { memberAccountAbi } from "#lib/chain/generated/member-account.ts";
import type { Call } from "#lib/chain/transactions/plan.ts";
import { creationData } from "#lib/holder/passkeys/account.ts";
import { askPasskey, createPasskey } from "#lib/holder/passkeys/authenticator.ts";
import { encodeBatch } from "#lib/holder/passkeys/batch.ts";
import { ENTRY_POINT } from "#lib/holder/passkeys/entry-point.ts";
import { encodeAssertion, SIGNED_BY } from "#lib/holder/passkeys/signature.ts";
import { ENTRY_POINT_CODE, ENTRY_POINT_SALT } from "#runtime/accounts/entry-point-code.ts";
import { ACCOUNT_FACTORY_CODE } from "#runtime/accounts/factory-code.ts";
import { CREATE2_DEPLOYER } from "#runtime/deploy/creation.ts";
import { SoftwareAuthenticator } from "../../holder/passkeys/software-authenticator.ts";

/** The pinned bytes are what members get. The source is what reviewers read, and coverage counts. */
export const BUILDS = {
  pinned: ACCOUNT_FACTORY_CODE,
  source: (await artifacts.readArtifact("MemberAccountFactory")).bytecode,
};

/** The code at CREATE2_DEPLOYER on public chains, which Hardhat's lacks. */
const DEPLOYER_CODE = `0x7f${"ff".repeat(31)}e03601600081602082378035828234f58015156039578182fd5b8082525050506014600cf3`;

/** A chain with the real EntryPoint, and one build of the factory. */
export async function accountsOn(factoryCode: Hex, override = {}) {
  const { viem, networkHelpers } = await network.create({ override });
  const client = await viem.getPublicClient();
  const [payer, wallet, stranger] = await viem.getWalletClients();
  const at = <const Abi extends unknown[]>(address: Address, abi: Abi, by = payer) =>
    getContract({ address, abi, client: { public: client, wallet: by } });

  await networkHelpers.setCode(CREATE2_DEPLOYER, DEPLOYER_CODE);
  async function create2(salt: Hex, bytecode: Hex): Promise<Address> {
    await payer.sendTransaction({ to: CREATE2_DEPLOYER, data: concat([salt, bytecode]) });
    return getCreate2Address({ from: CREATE2_DEPLOYER, salt, bytecode });
  }
  const entryPoint = at(await create2(ENTRY_POINT_SALT, ENTRY_POINT_CODE), entryPoint08Abi);
  const factory = at(await create2(zeroHash, factoryCode), memberAccountFactoryAbi);

  /** Resolves to whether the operation's own call went through. */
  async function submit(operation: UserOperation): Promise<boolean> {
    const hash = await entryPoint.write.handleOps([
      [toPackedUserOperation(operation)],
      operation.sender,
    ]);
    const { logs } = await client.getTransactionReceipt({ hash });
    const [event] = parseEventLogs({ abi: entryPoint08Abi, eventName: "UserOperationEvent", logs });
    return event.args.success;
  }

  async function newMember() {
    const authenticator = new SoftwareAuthenticator();
    const { publicKey } = await createPasskey(authenticator, { name: "Member" });
    const key = [slice(publicKey, 0, 32), slice(publicKey, 32)] as const;
    const address: Address = await factory.read.accountOf(key);
    const signer = concat([await factory.read.verifier(), publicKey]).toLowerCase() as Hex;

    async function sign(challenge: Hex, as = signer): Promise<Hex> {
      const assertion = encodeAssertion(await askPasskey(authenticator, { challenge }));
      return encodeAbiParameters(SIGNED_BY, [[as], [assertion]]);
    }

    async function operation(calls: Call[], changes: Partial<UserOperation> & { as?: Hex } = {}) {
      const { sender = address } = changes;
      const isNew = !(await client.getCode({ address: sender }));
      const userOperation = {
        ...{ sender, nonce: await entryPoint.read.getNonce([sender, 0n]) },
        ...(isNew && { factory: factory.address, factoryData: creationData(publicKey) }),
        ...{ callData: encodeBatch(calls), callGasLimit: 1_000_000n, signature: "0x" },
        ...{ verificationGasLimit: 3_000_000n, ...changes },
      } as UserOperation;
      const chainId = await client.getChainId();
      const version = { entryPointAddress: ENTRY_POINT, entryPointVersion: "0.8" } as const;
      const hash = getUserOperationHash({ chainId, userOperation, ...version });
      return { ...userOperation, signature: await sign(hash, changes.as) };
    }

    return {
      ...{ authenticator, publicKey, key, address, signer, sign, operation },
      account: (by = payer) => at(address, memberAccountAbi, by),
      act: async (...calls: Call[]) => submit(await operation(calls)),
    };
  }

  return { viem, client, payer, wallet, stranger, at, entryPoint, factory, submit, newMember };
}
