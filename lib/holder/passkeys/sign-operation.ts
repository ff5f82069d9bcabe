import type { PublicClient } from "viem";
import type { Call } from "#lib/chain/transactions/plan.ts";
import type { Passkey } from "./account.ts";
import { askPasskey, type Authenticator } from "./authenticator.ts";
import { hashOperation, operationCall, prepareOperation } from "./operation.ts";
import { encodeSignature } from "./signature.ts";

export interface Member {
  client: PublicClient;
  chainId: number;
  authenticator: Authenticator;
  passkey: Passkey;
}

/** Tries the calls, has the passkey sign them for one prompt, and gives what anybody may then send. */
export async function signOperation(member: Member, calls: readonly Call[]): Promise<Call> {
  const { client, chainId, authenticator, passkey } = member;
  const operation = await prepareOperation(client, passkey, calls);
  const challenge = hashOperation(operation, chainId);
  const assertion = await askPasskey(authenticator, { id: passkey.id, challenge });
  return operationCall(operation, encodeSignature(assertion, passkey.publicKey));
}
