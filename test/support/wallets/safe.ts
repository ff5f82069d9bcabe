/** Safe's own contracts, version 1.5.0, with two owners who must both sign. */
import { createRequire } from "node:module";
import {
  concat,
  encodeFunctionData,
  encodePacked,
  getAddress,
  hashMessage,
  parseEventLogs,
  size,
  zeroAddress,
} from "viem";
import { mined, send } from "../transactions.ts";

function artifact(folder, name) {
  const root = "@safe-global/safe-smart-account/build/artifacts/contracts";
  return createRequire(import.meta.url)(`${root}/${folder}${name}.sol/${name}.json`);
}

const SAFE = artifact("", "Safe");
const FACTORY = artifact("proxies/", "SafeProxyFactory");
const MULTI_SEND = artifact("libraries/", "MultiSendCallOnly");
const HANDLER = artifact("handler/", "CompatibilityFallbackHandler");

/** Demo accounts, in the order of their addresses, which is how a Safe wants its signatures. */
const OWNERS = [5, 3];
const [CALL, DELEGATE_CALL] = [0, 1];

const encode = ({ abi }, functionName, args) => encodeFunctionData({ abi, functionName, args });

export async function deploySafe(chain) {
  const addresses = [];
  for (const { abi, bytecode } of [SAFE, FACTORY, MULTI_SEND, HANDLER]) {
    const receipt = await mined(chain, await chain.signer().deployContract({ abi, bytecode }));
    addresses.push(receipt.contractAddress);
  }
  const [singleton, factory, multiSend, handler] = addresses;

  const owners = OWNERS.map((number) => chain.address(number));
  const none = zeroAddress;
  const setup = encode(SAFE, "setup", [owners, 2n, none, "0x", handler, none, 0n, none]);
  const data = encode(FACTORY, "createProxyWithNonce", [singleton, setup, 0n]);
  const { logs } = await send(chain, { to: factory, data });
  const [{ args }] = parseEventLogs({ abi: FACTORY.abi, eventName: "ProxyCreation", logs });
  return new Safe(chain, getAddress(args.proxy), multiSend);
}

class Safe {
  constructor(chain, address, multiSend) {
    Object.assign(this, { chain, address, multiSend });
  }

  read(functionName, args) {
    return this.chain.client.readContract({ ...SAFE, address: this.address, functionName, args });
  }

  /** A transaction of the Safe's, with its `safeTxHash`. */
  async draft(calls, nonce, safeTxGas = 0n) {
    const fields = [...this.#asOneCall(calls), safeTxGas, 0n, 0n, zeroAddress, zeroAddress];
    return {
      fields,
      nonce,
      safeTxGas,
      id: await this.read("getTransactionHash", [...fields, nonce]),
    };
  }

  /** Both owners sign, and one of them sends it and pays. */
  async execute({ fields, id }) {
    const signatures = await Promise.all(
      OWNERS.map((number) => this.chain.signer(number).account.sign({ hash: id })),
    );
    const data = encode(SAFE, "execTransaction", [...fields, concat(signatures)]);
    return send(this.chain, { to: this.address, data }, OWNERS[0]);
  }

  /** Both owners sign a text, as Safe's fallback handler wants it for ERC-1271. */
  async signMessage(text) {
    const typed = {
      domain: { chainId: await this.chain.client.getChainId(), verifyingContract: this.address },
      types: { SafeMessage: [{ name: "message", type: "bytes" }] },
      primaryType: "SafeMessage",
      message: { message: hashMessage(text) },
    };
    return concat(
      await Promise.all(OWNERS.map((number) => this.chain.signer(number).signTypedData(typed))),
    );
  }

  #asOneCall(calls) {
    const whole = calls.map(({ to, value = 0, data = "0x" }) => [to, BigInt(value), data]);
    if (whole.length === 1) return [...whole[0], CALL];
    const types = ["uint8", "address", "uint256", "uint256", "bytes"];
    const packed = whole.map(([to, value, data]) =>
      encodePacked(types, [CALL, to, value, BigInt(size(data)), data]),
    );
    return [this.multiSend, 0n, encode(MULTI_SEND, "multiSend", [concat(packed)]), DELEGATE_CALL];
  }
}
