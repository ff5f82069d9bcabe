import { encodeAbiParameters, type Hex, parseAbiParameters, toHex } from "viem";
import { signerOf } from "./account.ts";

/** What an authenticator answered when it was asked to sign. */
export interface Assertion {
  /** With the lower of the two values of `s`, the only one that the verifier takes. */
  signature: { r: bigint; s: bigint };
  authenticatorData: Hex;
  clientDataJSON: string;
}

const WEB_AUTHN = parseAbiParameters(
  "bytes32 r, bytes32 s, uint256 challengeIndex, uint256 typeIndex, bytes data, string json",
);
export const SIGNED_BY = parseAbiParameters("bytes[] signers, bytes[] signatures");

/** An assertion as an account takes it, for an operation or for a message. */
export function encodeSignature(assertion: Assertion, publicKey: Hex): Hex {
  return encodeAbiParameters(SIGNED_BY, [[signerOf(publicKey)], [encodeAssertion(assertion)]]);
}

export function encodeAssertion({ signature, authenticatorData, clientDataJSON }: Assertion): Hex {
  return encodeAbiParameters(WEB_AUTHN, [
    toHex(signature.r, { size: 32 }),
    toHex(signature.s, { size: 32 }),
    BigInt(clientDataJSON.indexOf('"challenge"')),
    BigInt(clientDataJSON.indexOf('"type"')),
    authenticatorData,
    clientDataJSON,
  ]);
}
