import * as P256 from "ox/P256";
import * as PublicKey from "ox/PublicKey";
import { type Address, concat, type Hex, type PublicClient, sha256, stringToHex } from "viem";
import { UserError } from "#lib/base/user-error.ts";
import { accountOf, canSign, type Passkey } from "./account.ts";
import { type Asking, askPasskey, type Authenticator, randomChallenge } from "./authenticator.ts";
import type { Assertion } from "./signature.ts";

export interface SignIn {
  client: PublicClient;
  authenticator: Authenticator;
  /** It may fail, as when the index is down. That costs the member a second prompt. */
  hasCards: (account: Address) => Promise<boolean>;
}

/** A passkey that its account has removed, or never got to add. */
export class NotASignerError extends UserError {
  override name = "NotASignerError";

  constructor() {
    super("This passkey was removed from its account, or never added. Use another one.");
  }
}

/** A signature doesn't carry its key, but fits only two. */
function keysThatFit({ signature, authenticatorData, clientDataJSON }: Assertion): Hex[] {
  const payload = sha256(concat([authenticatorData, sha256(stringToHex(clientDataJSON))]));
  return [0, 1].map((yParity) => {
    const key = P256.recoverPublicKey({ payload, signature: { ...signature, yParity } });
    return PublicKey.toHex(key, { includePrefix: false });
  });
}

async function findFirst<Item>(
  items: Item[],
  test: (item: Item) => Promise<boolean>,
): Promise<Item | undefined> {
  const results = await Promise.all(items.map(test));
  return items[results.indexOf(true)];
}

/**
 * Finds a member's account from their passkey, with no database. The challenge is random and the
 * signature stays in the browser, so nobody can have prepared the address of the key that is wrong.
 */
export async function signIn(
  { client, authenticator, hasCards }: SignIn,
  asking: Omit<Asking, "challenge"> = {},
): Promise<Passkey> {
  const answer = await askPasskey(authenticator, { ...asking, challenge: randomChallenge() });
  const { id, account } = answer;
  const candidates = keysThatFit(answer).map((publicKey) => ({
    id,
    publicKey,
    account: account ?? accountOf(publicKey),
  }));

  async function isInUse({ account }: Passkey): Promise<boolean> {
    if (await client.getCode({ address: account })) return true;
    return hasCards(account).catch(() => false);
  }
  async function askAgain(): Promise<Passkey | undefined> {
    const keys = keysThatFit(await askPasskey(authenticator, { id, challenge: randomChallenge() }));
    return candidates.find(({ publicKey }) => keys.includes(publicKey));
  }

  const passkey = account
    ? await findFirst(candidates, (candidate) => canSign(client, candidate))
    : ((await findFirst(candidates, isInUse)) ?? (await askAgain()));
  if (passkey && (await canSign(client, passkey))) return passkey;
  throw new NotASignerError();
}

/** Has the member show that they still have a passkey which the browser remembers. */
export async function confirmPasskey(
  { client, authenticator }: Omit<SignIn, "hasCards">,
  passkey: Passkey,
): Promise<Passkey> {
  const [, isSigner] = await Promise.all([
    askPasskey(authenticator, { id: passkey.id, challenge: randomChallenge() }),
    canSign(client, passkey),
  ]);
  if (!isSigner) throw new NotASignerError();
  return passkey;
}
