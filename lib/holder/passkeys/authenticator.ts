import * as PublicKey from "ox/PublicKey";
import * as WebAuthn from "ox/WebAuthnP256";
import { type Address, concatBytes, getAddress, type Hex, hexToBytes, toHex } from "viem";
import { accountOf, type Passkey } from "./account.ts";
import { explainPromptFailure } from "./prompt-errors.ts";
import type { Assertion } from "./signature.ts";

/** A browser's way to the member's passkeys for one site. */
export interface Authenticator {
  credentials: Pick<CredentialsContainer, "create" | "get">;
  /** The domain that the passkeys belong to. */
  domain: string;
}

/** A passkey's user id is a stored format: 32 random bytes, after the account's address in a further one. */
const RANDOM_BYTES = 32;
const ADDRESS_BYTES = 20;

const randomBytes = (): Uint8Array => crypto.getRandomValues(new Uint8Array(RANDOM_BYTES));
export const randomChallenge = (): Hex => toHex(randomBytes());

interface NewPasskey {
  /** What the member's passkey manager calls it. */
  name: string;
  /** For a further passkey: the account that is to add it. */
  account?: Address;
}

export async function createPasskey(
  { credentials, domain }: Authenticator,
  { name, account }: NewPasskey,
): Promise<Passkey> {
  // An authenticator replaces a passkey whose user id comes again, and its cards would be lost.
  const id = concatBytes([hexToBytes(account ?? "0x"), randomBytes()]);
  const credential = await WebAuthn.createCredential({
    rp: { id: domain, name: domain },
    user: { id: Uint8Array.from(id), name },
    challenge: randomChallenge(),
    // Only a resident key can be found again from a browser that remembers nothing.
    authenticatorSelection: {
      residentKey: "required",
      requireResidentKey: true,
      userVerification: "required",
    },
    createFn: (options) => credentials.create(options as CredentialCreationOptions),
  }).catch(explainPromptFailure);

  const publicKey = PublicKey.toHex(credential.publicKey, { includePrefix: false });
  return { id: credential.id, publicKey, account: account ?? accountOf(publicKey) };
}

export interface Asking {
  challenge: Hex;
  /** Without it, the member chooses among their passkeys for this site. */
  id?: string;
  /** Shows nothing, and fails at once, if this device has no passkey for the site. */
  isImmediate?: boolean;
}

export interface Answer extends Assertion {
  id: string;
  /** The account that a further passkey was made for. */
  account?: Address;
}

export async function askPasskey(
  { credentials, domain }: Authenticator,
  { challenge, id, isImmediate }: Asking,
): Promise<Answer> {
  const mode = isImmediate && { uiMode: "immediate" };
  const { metadata, signature, raw } = await WebAuthn.sign({
    challenge,
    credentialId: id,
    rpId: domain,
    getFn: (options) => credentials.get({ ...options, ...mode } as CredentialRequestOptions),
  }).catch(explainPromptFailure);

  const { userHandle } = raw.response as AuthenticatorAssertionResponse;
  const userId = new Uint8Array(userHandle ?? new ArrayBuffer());
  const isFurther = userId.length === ADDRESS_BYTES + RANDOM_BYTES;
  const account = isFurther ? getAddress(toHex(userId.slice(0, ADDRESS_BYTES))) : undefined;
  const { authenticatorData, clientDataJSON } = metadata;
  return { id: raw.id, signature, authenticatorData, clientDataJSON, account };
}
