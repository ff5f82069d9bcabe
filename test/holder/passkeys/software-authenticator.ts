/**
 * A stand-in for a browser and its passkey manager, after WebAuthn level 3, sections 5.1 and 6.1.
 * Node signs. The browser tests run the same code against Chromium's own virtual authenticator.
 */
import { createHash, generateKeyPairSync, type KeyObject, randomBytes, sign } from "node:crypto";
import type { Authenticator } from "#lib/holder/passkeys/authenticator.ts";

export const USER_PRESENT = 0x01;
const USER_VERIFIED = 0x04;

const sha256 = (data: string | Buffer) => createHash("sha256").update(data).digest();
const bytes = (source: BufferSource) => Buffer.from(source as Uint8Array);
const toBuffer = (data: Buffer | string) => Uint8Array.from(Buffer.from(data)).buffer;

export class SoftwareAuthenticator implements Authenticator {
  readonly domain = "club.example";
  readonly credentials = this;
  /** The newest first, which is the one that the member picks. */
  passkeys: { id: Buffer; userId: Buffer; privateKey: KeyObject }[] = [];
  flags = USER_PRESENT | USER_VERIFIED;
  prompts = 0;

  async create({ publicKey: options }: CredentialCreationOptions) {
    this.#prompt(options.rp.id);
    if (options.authenticatorSelection.residentKey !== "required") throw new Error("Not resident.");
    const { publicKey, privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
    const made = { id: randomBytes(16), userId: bytes(options.user.id), privateKey };
    this.passkeys = [made, ...this.passkeys.filter(({ userId }) => !userId.equals(made.userId))];
    const getPublicKey = () => toBuffer(publicKey.export({ format: "der", type: "spki" }));
    return { id: made.id.toString("base64url"), type: "public-key", response: { getPublicKey } };
  }

  async get({ publicKey: { allowCredentials, challenge, rpId } }: CredentialRequestOptions) {
    this.#prompt(rpId);
    const passkey = allowCredentials ? this.#among(allowCredentials) : this.passkeys[0];
    if (!passkey) throw new DOMException("", "NotAllowedError");
    const data = Buffer.concat([sha256(rpId), Buffer.from([this.flags, 0, 0, 0, 0])]);
    const json = JSON.stringify({
      type: "webauthn.get",
      challenge: bytes(challenge).toString("base64url"),
      origin: `https://${rpId}`,
      crossOrigin: false,
    });
    const signature = sign("sha256", Buffer.concat([data, sha256(json)]), passkey.privateKey);
    const response = {
      authenticatorData: toBuffer(data),
      clientDataJSON: toBuffer(json),
      signature: toBuffer(signature),
      userHandle: toBuffer(passkey.userId),
    };
    return { id: passkey.id.toString("base64url"), type: "public-key", response };
  }

  #prompt(rpId: string) {
    if (rpId !== this.domain) throw new DOMException("", "SecurityError");
    this.prompts++;
  }

  #among(listed: PublicKeyCredentialDescriptor[]) {
    return this.passkeys.find(({ id }) => listed.some((other) => id.equals(bytes(other.id))));
  }
}
